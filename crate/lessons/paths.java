int x = 7;
int y = x - 5;
if (x > 0) {
    if (y < 0) {
        y = -y;
    } else {
        y = 2 * y;
    }
}
