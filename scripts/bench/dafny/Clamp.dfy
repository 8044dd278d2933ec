method Clamp(x: int, low: int, high: int) returns (r: int)
  requires low <= high
  ensures low <= r <= high
  ensures low <= x <= high ==> r == x
{
  if x < low { return low; }
  if x > high { return high; }
  return x;
}
