// Searches a grid, and leaves both loops with a label.
//@ ensures !\result ==> (\forall int r, c; 0 <= r && r < grid.length && 0 <= c && c < grid[r].length; grid[r][c] != x);
//@ ensures \result ==> (\exists int r, c; 0 <= r && r < grid.length && 0 <= c && c < grid[r].length; grid[r][c] == x);
static boolean contains(int[][] grid, int x) {
    boolean found = false;
    //@ loop_invariant 0 <= i && i <= grid.length && !found;
    //@ loop_invariant (\forall int r, c; 0 <= r && r < i && 0 <= c && c < grid[r].length; grid[r][c] != x);
    //@ decreases grid.length - i;
    rows:
    for (int i = 0; i < grid.length; i++) {
        //@ loop_invariant 0 <= j && j <= grid[i].length && !found;
        //@ loop_invariant (\forall int c; 0 <= c && c < j; grid[i][c] != x);
        //@ decreases grid[i].length - j;
        for (int j = 0; j < grid[i].length; j++) {
            if (grid[i][j] == x) {
                found = true;
                break rows;
            }
        }
    }
    return found;
}
