method Search(a: array<int>, key: int) returns (r: int)
  requires forall i, j :: 0 <= i <= j < a.Length ==> a[i] <= a[j]
  ensures r >= 0 ==> r < a.Length && a[r] == key
  ensures r < 0 ==> forall k :: 0 <= k < a.Length ==> a[k] != key
{
  var low, high := 0, a.Length - 1;
  while low <= high
    invariant 0 <= low <= high + 1 <= a.Length
    invariant forall k :: 0 <= k < low ==> a[k] < key
    invariant forall k :: high < k < a.Length ==> a[k] > key
    decreases high - low
  {
    var middle := low + (high - low) / 2;
    if a[middle] == key { return middle; }
    if a[middle] < key { low := middle + 1; } else { high := middle - 1; }
  }
  return -1;
}
