method Triangle(n: int) returns (sum: int)
  requires n >= 0
  ensures 2 * sum == n * (n + 1)
{
  sum := 0;
  var i := 1;
  while i <= n
    invariant 1 <= i <= n + 1 && 2 * sum == i * (i - 1)
    decreases n - i
  {
    sum, i := sum + i, i + 1;
  }
}
