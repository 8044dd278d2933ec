class Cup {
    int level;
}

Cup mine = new Cup();
Cup yours = mine;
yours.level = 5;
yours = new Cup();
yours.level = 9;
System.out.println(mine.level);
