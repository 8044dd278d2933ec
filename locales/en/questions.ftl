# What a question asks. Backquotes mark code.
#
# $aspect is the part of a run that counts: `output`, `outcome` (the output and any exception), `result` (the returned
# value), or `variables`. $names are those variables. $gaps is how many `??` there are.

list-and = { $first } and { $second }
topic-default = Exercises

## Values

question-output = What does this program print?
question-result = What does `{ $method }()` return?
question-variables = Which values do these variables have at the end?
field-output = Output:
field-exception = The exception that ends it, or `none`:
field-result = Result:
field-named = { $name }:

## Counting

question-count = How many times does this run, in all?
question-order = Order these by how often they run: 1 is the least often.
counted = { $is_loop ->
    [yes] The body of the loop in line { $line }
   *[no] Line { $line }
}

## Tables

question-table = Fill in the values that the variables have at these moments.
row-test = Line { $line }, test { $time }
row-line = { $times ->
    [1] After line { $line }
   *[other] After line { $line }, time { $time }
}
row-statement = { $times ->
    [1] After “{ $code }” in line { $line }
   *[other] After “{ $code }” in line { $line }, time { $time }
}

## The next step

question-next = Predict what happens at these moments of the run.
next-moment = Line { $line } is about to work out `{ $code }`.
next-moment-with-state = Line { $line } is about to work out `{ $code }`, with { $state }.
next-line = Which line runs after that?
next-value = What is `{ $name }` after that?

## Other code in the place of a line

question-change = { $aspect ->
    [output] Does the output change if line { $line } is replaced by this?
    [outcome] Does the result (the output, and any exception) change if line { $line } is replaced by this?
    [result] Does the returned value change if line { $line } is replaced by this?
   *[variables] Does the final state of { $names } change if line { $line } is replaced by this?
}
option-changes = Yes, it changes
option-stays = No, it stays the same
question-same-fragments = Which of these, in the place of line { $line }, leave { $aspect ->
    [output] the output
    [outcome] the result (the output, and any exception)
    [result] the returned value
   *[variables] the final state of { $names }
} as it is?
question-fragments = Which of these, in the place of `??`, make the program { $aspect ->
   *[output] print this
    [result] return this
    [variables] end with this
}?
exhibit-throws =
    { $output }
    and then throw { $exception }
remark-long-run = A run of millions of steps counts as having no result.
remark-exception-report = The report of an exception does not count as output.

## Other values in the place of `??`

question-agreeing-values = { $gaps ->
    [1] With which values for `??` do { $names } end up the same?
   *[other] With which values for `??`, in order, do { $names } end up the same?
}
question-same-values = Which values for { $gaps ->
    [1] `??`
   *[other] `??`, in order,
} leave { $aspect ->
    [output] the output
    [outcome] the result (the output, and any exception)
    [result] the returned value
   *[variables] the final state of { $names }
} the same as with this?
question-values-for-result = Which values for `??` make the program { $aspect ->
   *[output] print this
    [result] return this
    [variables] end with this
}?
question-value-for-result = Give a value for `??` that makes the program { $aspect ->
   *[output] print this
    [result] return this
    [variables] end with this
}.
# $goals is a list of `goal-count`.
question-values-for-counts = Which values for `??` make { $goals }?
question-value-for-counts = Give a value for `??` that makes { $goals }.
goal-count = { $is_loop ->
    [yes] the body of the loop in line { $line }
   *[no] line { $line }
} run exactly { $count ->
    [one] { $count } time
   *[other] { $count } times
}

## Proofs

question-relation = Write the transition relation. `old x` is the value of `x` before, and `var x` its value after.
field-relation = Relation:
question-precondition = Write the weakest precondition: exactly when does this code run without an error, and end with this true?
field-precondition = Precondition:
question-path = For exactly which inputs does line { $line } run? A variable in your condition means its first value.
field-path = Path condition:
question-value = What does this compute? In your formula, a variable means its first value. For cases, write `c ? a : b`.
question-invariant = Fill in each `??`, so that the program is proved correct.
field-invariant = Invariant in line { $line }:
field-measure = Termination term in line { $line }:
question-counterexample = Find an input that meets the precondition, and on which this code goes wrong.
question-dead = { $shares_line ->
    [yes] Which line has a statement that can never run
   *[no] Which line can never run
}, { $is_restricted ->
    [yes] for any input that the annotations allow
   *[no] whatever the input is
}?
field-line = Line:
remark-normal-runs = Only runs that end normally count.
remark-shared-array = To pass one array twice, enter its other name the second time.
remark-no-null = No input is null.
remark-each-method = Each method can be called by itself.
main-program = the main program
remark-method = The question is about { $method }.
remark-inputs = The inputs are those of { $method }.
remark-no-value = Ignore inputs for which the final condition has no value (a zero divisor, an index out of range).
remark-no-overflow = Assume that no number overflows.
remark-small-types-wrap = Assume that no `int` or `long` overflows. A `char`, `short` or `byte` wraps around, as in Java.
remark-narrowing-wraps = Assume that no calculation overflows. A value put into a smaller type wraps around, as in Java.
remark-constants-wrap = A calculation with constants alone does wrap around, as in Java.
