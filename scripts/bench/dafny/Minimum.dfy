method Least(a: array<int>) returns (best: int)
  requires a.Length > 0
  ensures 0 <= best < a.Length
  ensures forall k :: 0 <= k < a.Length ==> a[best] <= a[k]
{
  best := 0;
  var i := 1;
  while i < a.Length
    invariant 0 <= best < i <= a.Length
    invariant forall k :: 0 <= k < i ==> a[best] <= a[k]
    decreases a.Length - i
  {
    if a[i] < a[best] { best := i; }
    i := i + 1;
  }
}
