long x = INT(range(2L, 3000000000L));
long y = INT(range(2L, 3000000000L));
for (int i = 0; i < 60; i++) { x = x * y + i; y = y * x + x / (y | 1); }
ASSERT(x == 12345);
