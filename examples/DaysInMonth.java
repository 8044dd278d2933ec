// A switch that falls through.
//@ requires 1 <= month && month <= 12;
//@ ensures month == 2 ==> \result == (leap ? 29 : 28);
//@ ensures month != 2 ==> \result == 30 + (month + month / 8) % 2;
static int days(int month, boolean leap) {
    int days = 31;
    switch (month) {
        case 2:
            days -= leap ? 1 : 2;
        case 4: case 6: case 9: case 11:
            days--;
            break;
        default:
    }
    return days;
}
