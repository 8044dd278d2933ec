//@ ensures \result == (\forall int k; 0 <= k && k < s.length() / 2; s.charAt(k) == s.charAt(s.length() - 1 - k));
static boolean isPalindrome(String s) {
    //@ loop_invariant 0 <= i && i <= s.length() / 2;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; s.charAt(k) == s.charAt(s.length() - 1 - k));
    //@ decreases s.length() - i;
    for (int i = 0; i < s.length() / 2; i++) {
        if (s.charAt(i) != s.charAt(s.length() - 1 - i)) return false;
    }
    return true;
}
