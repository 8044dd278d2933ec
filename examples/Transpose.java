// Two loops fill a new matrix.
//@ requires rows == m.length && columns >= 0;
//@ requires (\forall int i; 0 <= i < rows; m[i].length == columns);
//@ ensures (\forall int i, j; 0 <= i < rows && 0 <= j < columns; \result[j][i] == m[i][j]);
static int[][] transpose(int[][] m, int rows, int columns) {
    int[][] t = new int[columns][];
    //@ loop_invariant 0 <= c <= columns;
    //@ loop_invariant (\forall int j; 0 <= j < c; t[j] != null && t[j].length == rows);
    //@ loop_invariant (\forall int i, j; 0 <= i < rows && 0 <= j < c; t[j][i] == m[i][j]);
    //@ decreases columns - c;
    for (int c = 0; c < columns; c++) {
        int[] line = new int[rows];
        //@ loop_invariant 0 <= r <= rows && (\forall int i; 0 <= i < r; line[i] == m[i][c]);
        //@ decreases rows - r;
        for (int r = 0; r < rows; r++) line[r] = m[r][c];
        t[c] = line;
    }
    return t;
}
