# Mistaken beliefs about Java: what a student seems to assume, and what is true. Backquotes mark code.

belief-division-keeps-fraction = You seem to assume that `/` keeps the fraction.
truth-division-keeps-fraction = With two whole numbers, `/` drops it: `7 / 2` is 3.

belief-postfix-yields-new-value = You seem to assume that `i++` gives the new value.
truth-postfix-yields-new-value = `i++` gives the value from before the change. `++i` gives the new one.

belief-prefix-yields-old-value = You seem to assume that `++i` gives the old value.
truth-prefix-yields-old-value = `++i` changes `i` first, and gives the new value.

belief-else-if-is-separate = You seem to assume that each `else if` is tested.
truth-else-if-is-separate = Once one branch of the chain has run, the rest is skipped.

belief-no-short-circuit = You seem to assume that both sides of `&&` and `||` always run.
truth-no-short-circuit = If the left side decides the result, the right side is skipped.

belief-arrays-are-copied = You seem to assume that assigning or passing an array copies it.
truth-arrays-are-copied = Only the reference is copied: both names mean the same array.

belief-primitives-by-reference = You seem to assume that a method can change its caller's variable.
truth-primitives-by-reference = A parameter is a copy. Assigning to it changes nothing outside.

belief-no-fall-through = You seem to assume that a case ends by itself.
truth-no-fall-through = Without `break`, the run goes on into the next case.

belief-continue-skips-update = You seem to assume that `continue` skips the update of a `for` loop.
truth-continue-skips-update = `continue` skips only the rest of the body. The update still runs.

belief-break-leaves-all-loops = You seem to assume that `break` leaves all loops.
truth-break-leaves-all-loops = It leaves only the innermost loop or switch, or the one that its label names.

belief-indices-from-one = You seem to assume that indices start at 1.
truth-indices-from-one = The first element has the index 0.

belief-do-tests-first = You seem to assume that a `do` loop tests first.
truth-do-tests-first = Its body always runs once before the first test.

belief-remainder-is-never-negative = You seem to assume that `%` is never negative.
truth-remainder-is-never-negative = The remainder has the sign of the left side: `-7 % 3` is -1.

belief-strings-compare-by-content = You seem to assume that `==` compares the characters of strings.
truth-strings-compare-by-content = It asks whether both are the same object. `equals` compares the characters.

belief-one-turn-too-many = You seem to assume that a loop runs one more time than it does.
truth-one-turn-too-many = As soon as the condition is false, the body does not run again.

belief-one-turn-too-few = You seem to assume that a loop runs one time less than it does.
truth-one-turn-too-few = The body runs whenever the condition is true, the last time too.

belief-objects-are-copied = You seem to assume that assigning or passing an object copies it.
truth-objects-are-copied = Only the reference is copied: both names mean the same object.

belief-parameters-rebind-caller = You seem to assume that a method can make the caller's variable refer to another object.
truth-parameters-rebind-caller = A parameter is a copy of the reference. Assigning to it changes nothing outside the method.

belief-declared-type-picks-method = You seem to assume that the declared type of a variable decides which method runs.
truth-declared-type-picks-method = The class of the object decides: if it overrides the method, its own version runs.

belief-object-picks-field = You seem to assume that the class of the object decides which field is meant.
truth-object-picks-field = For a field, the declared type decides. Only methods are overridden.

belief-object-picks-overload = You seem to assume that the class of an object decides among methods with different parameters.
truth-object-picks-overload = The declared types of the arguments decide, before the program runs.

belief-statics-per-object = You seem to assume that each object has its own static field.
truth-statics-per-object = A static field exists once, and all objects share it.

belief-identity-is-equality = You seem to assume that `==` compares the contents of two objects.
truth-identity-is-equality = `==` asks whether they are the same object. `equals` compares contents.

belief-string-method-changes-string = You seem to assume that a method of a string changes that string.
truth-string-method-changes-string = A string never changes. The method returns a new one.

belief-remove-leaves-gap = You seem to assume that `remove` leaves a gap in the list.
truth-remove-leaves-gap = The later elements move up by one, and the list gets shorter.

belief-remove-takes-value = You seem to assume that `remove` with an `int` removes that value.
truth-remove-takes-value = An `int` is an index. To remove a value, write `remove(Integer.valueOf(…))`.
