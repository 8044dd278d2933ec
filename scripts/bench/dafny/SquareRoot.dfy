method Root(n: int) returns (low: int)
  requires n >= 0
  ensures low * low <= n < (low + 1) * (low + 1)
{
  low := 0;
  var high := n + 1;
  while high - low > 1
    invariant low < high && low * low <= n < high * high
    decreases high - low
  {
    var middle := (low + high) / 2;
    if middle * middle <= n { low := middle; } else { high := middle; }
  }
}
