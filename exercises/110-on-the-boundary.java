/*
version = 1
title = "On the boundary"
topic = "Decisions"
kind = "change"
prompt = "A parcel costs extra when it is heavy. Does the exact comparison matter for this one?"
hints = ["For which weights do `>` and `>=` disagree?"]
line = 4
replacement = "if (weight >= limit) {"
*/
int limit = INT(range(8, 30));
int weight = INT(range(8, 31));
ASSERT(weight == limit || weight == limit + 1);
int price = INT(range(3, 7));
if (weight > limit) {
    price += 4;
}
System.out.println(price);
