int minutes = 135;
int hours = minutes / 60;
int rest = minutes % 60;
int next = hours++ + 1;
boolean isLong = hours > 5 && minutes / rest > 2;
