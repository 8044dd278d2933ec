/*
version = 1
title = "Filled so far"
topic = "Invariants"
kind = "invariant"
prompt = "An invariant about an array says how much of the work is done. Use one for the range of `i`, and one for the elements."
hints = ["Which elements have their final value when the loop tests `i`?", "Copy the `\\forall` from the postcondition, and change its bound."]
*/
//@ requires value > INT(range(0, 30));
//@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == value);
static void fill(int[] a, int value) {
    int i = 0;
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == value);
    //@ decreases a.length - i;
    while (i < a.length) {
        a[i] = value;
        i++;
    }
}
