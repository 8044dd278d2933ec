function Positives(a: array<int>, n: int): int
  requires 0 <= n <= a.Length
  reads a
{ if n == 0 then 0 else Positives(a, n - 1) + (if a[n - 1] > 0 then 1 else 0) }

method Count(a: array<int>) returns (count: int)
  ensures count == Positives(a, a.Length)
{
  count := 0;
  var i := 0;
  while i < a.Length
    invariant 0 <= i <= a.Length && count == Positives(a, i)
    decreases a.Length - i
  {
    if a[i] > 0 { count := count + 1; }
    i := i + 1;
  }
}
