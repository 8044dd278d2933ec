# The hints that follow the teacher's own. Backquotes mark code.

hint-values = Make a table with a column for each variable, and write a new row whenever one changes.
hint-count = Write down the values that the loop's condition is tested with, until it is false.
hint-table = Start each row as a copy of the one above, then apply the statements that run in between.
hint-next = Put the given values into the expression, and work from the inside out. Skip lines that have only a brace or `else`.
hint-versions = Look for the first moment at which the versions do something different, and follow it to the end.
hint-choose-values = Work out how the result depends on the values, before you try them one by one.
hint-find-value = Try a small value, and see in which direction the result moves when you change it.
hint-relation = Give one equation for each variable that changes, with only old values on its right side. Join them with `&&`.
hint-precondition = Work backwards. For `x = e`, put `e` in the place of `x` in what has to hold after it.
hint-symbols = Give each input a symbol, and keep every variable as a formula in those symbols, line by line.
hint-invariant = Take the postcondition and put the loop's counter in the place of its bound. Then add the counter's range.
hint-counterexample = Try the edges: zero, negative numbers, equal values, and the shortest arrays.
hint-dead = For each branch, write down what is known there: the precondition and every test on the way.
hint-halfway = Halfway through the run, after line { $line }, you should have { $state }.
hint-halfway-outermost = That is in `{ $method }` itself, where the run has started.
hint-halfway-call = That is inside `{ $call }`, which is call number { $number } of `{ $method }`.
hint-halfway-times = { $is_in_call ->
    [yes] In that call, `{ $code }` has then run { $times ->
        [one] once
       *[other] { $times } times
    }.
   *[no] `{ $code }` has then run { $times ->
        [one] once
       *[other] { $times } times
    }.
}
