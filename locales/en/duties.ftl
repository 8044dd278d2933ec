# Clauses about an obligation: that it is met, that it is broken, and that it may be.

duty-kept = { $duty ->
    [precondition] the call meets the precondition
    [postcondition] the postcondition holds
    [invariant-on-entry] the invariant holds on entry
    [invariant-kept] the body keeps the invariant
    [inferred-on-entry] the inferred invariant holds on entry
    [inferred-kept] the body keeps the inferred invariant
    [measure-bounded] the term is not negative
    [measure-decreases] the term decreases
    [assertion] the assertion holds
    [divisor] the divisor is not zero
    [index] the index is in range
    [size] the array's length is not negative
    [not-null] the reference is not null
    [no-null-passed] the call hands over no null
    [no-exception] no exception escapes
    [no-overflow] the result fits its type
    [assignable] only assignable places change
    [signals] the contract allows the exception
    [class-invariant] the class invariants hold at the end
    [class-invariant-at-call] the class invariants hold at the call
    [class-invariant-in-loop] the class invariants hold before each turn
    [field-not-null] only nullable fields are null
    [result-not-null] the result is not null
    [cast] the object is of that class
   *[query] the condition holds
}

duty-broken = { $duty ->
    [precondition] the call breaks the precondition
    [postcondition] the postcondition is false
    [invariant-on-entry] the invariant is false on entry
    [invariant-kept] the invariant is false after a turn
    [inferred-on-entry] the inferred invariant is false on entry
    [inferred-kept] the inferred invariant is false after a turn
    [measure-bounded] the termination term is negative
    [measure-decreases] the termination term does not decrease
    [assertion] the assertion is false
    [divisor] the divisor is zero
    [index] the index is out of range
    [size] the array's length is negative
    [not-null] the reference is null
    [no-null-passed] the call hands over null
    [no-exception] an exception escapes
    [no-overflow] the result overflows
    [assignable] a place that is not assignable changes
    [signals] an exception escapes that this does not allow
    [class-invariant] a class invariant is false at the end
    [class-invariant-at-call] a class invariant is false at the call
    [class-invariant-in-loop] a class invariant is false before a turn
    [field-not-null] a field that is not nullable is null
    [result-not-null] the result is null, and is not nullable
    [cast] the object is of another class
   *[query] the condition is false
}

duty-doubted = { $duty ->
    [precondition] the call may break the precondition
    [postcondition] the postcondition may be false
    [invariant-on-entry] the invariant may be false on entry
    [invariant-kept] the invariant may be false after a turn
    [inferred-on-entry] the inferred invariant may be false on entry
    [inferred-kept] the inferred invariant may be false after a turn
    [measure-bounded] the termination term may be negative
    [measure-decreases] the termination term may fail to decrease
    [assertion] the assertion may be false
    [divisor] the divisor may be zero
    [index] the index may be out of range
    [size] the array's length may be negative
    [not-null] the reference may be null
    [no-null-passed] the call may hand over null
    [no-exception] an exception may escape
    [no-overflow] the result may overflow
    [assignable] a place that is not assignable may change
    [signals] an exception may escape that this does not allow
    [class-invariant] a class invariant may be false at the end
    [class-invariant-at-call] a class invariant may be false at the call
    [class-invariant-in-loop] a class invariant may be false before a turn
    [field-not-null] a field that is not nullable may be null
    [result-not-null] the result may be null, and is not nullable
    [cast] the object may be of another class
   *[query] the condition may be false
}
