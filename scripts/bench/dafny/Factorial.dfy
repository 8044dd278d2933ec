function Fact(n: int): int { if n <= 0 then 1 else n * Fact(n - 1) }

method Factorial(n: int) returns (r: int)
  requires n >= 0
  ensures r == Fact(n)
  decreases n
{
  if n == 0 { return 1; }
  r := Factorial(n - 1);
  r := n * r;
}
