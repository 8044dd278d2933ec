/*
version = 1
title = "Rows and columns"
topic = "Arrays"
kind = "fragments"
prompt = "Each of these lines takes a different way through the grid."
hints = ["The first index picks a row, the second an element in that row."]
line = 5
fragments = ["sum += grid[k][i];", "sum += grid[i][i];", "sum += grid[i][2 - i];", "sum += grid[2 - i][k];"]
*/
int[][] grid = INT2DARRAY(list(3), list(3), range(1, 6));
int k = INT(range(0, 2));
int sum = 0;
for (int i = 0; i < 3; i++) {
    sum += grid[i][k];
}
System.out.println(sum);
