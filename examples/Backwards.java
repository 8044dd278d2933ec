//@ ensures \result.length() == s.length();
//@ ensures (\forall int k; 0 <= k && k < s.length(); \result.charAt(k) == s.charAt(s.length() - 1 - k));
static String backwards(String s) {
    String turned = "";
    //@ loop_invariant 0 <= i && i <= s.length() && turned.length() == i;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; turned.charAt(k) == s.charAt(i - 1 - k));
    //@ decreases s.length() - i;
    for (int i = 0; i < s.length(); i++) {
        turned = s.charAt(i) + turned;
    }
    return turned;
}
