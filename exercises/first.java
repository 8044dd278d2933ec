int[] prices = INTARRAY(list(4), range(1, 12));
ASSERT(__distinct(prices, 4));
int total = 0;
for (int i = 0; i < prices.length; i++) {
    if (prices[i] > INT(range(4, 7))) {
        total += prices[i];
    } else {
        total--;
    }
}
System.out.println(total);
