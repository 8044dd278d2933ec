# Stepping through a run. Backquotes mark code.

stepper-title = Step through the run
stepper-start = Start
stepper-back = Back
stepper-next = Next
stepper-end = End
stepper-slider = Step
stepper-position = Step { $step } of { $steps }
stepper-position-for-you = Step { $step } of { $steps } (the rest is for you to trace)
stepper-position-goes-on = Step { $step } of { $steps } (the run goes on)
stepper-program = Program at this step
stepper-output = Output
stepper-output-so-far = Output so far
stepper-parts = Worked out in this order
stepper-call-tree = Call tree
stepper-more-calls = { $count ->
    [one] and { $count } more call
   *[other] and { $count } more calls
}

## What a step has done

step-condition = Line { $line }: `{ $code }` is { $value }.
step-selection = Line { $line }: the switch chooses by `{ $value }`.
step-call = Line { $line }: `{ $method }` begins.
step-return = Line { $line }: `{ $method }` returns `{ $value }`.
step-end = Line { $line }: `{ $method }` ends.
step-throw = Line { $line }: `{ $code }` throws { $exception }.
step-catch = Line { $line }: the { $exception } is caught.
step-statement = Line { $line }: `{ $code }` has run.

## Memory

memory-fields = static fields
memory-no-variables = no variables
memory-array = #{ $number } { $ty }, length { $length }
memory-object = #{ $number } { $ty }
memory-collection = #{ $number } { $ty }, size { $size }
memory-hidden-calls = { $count ->
    [one] { $count } more call
   *[other] { $count } more calls
}
# For screen readers: before the number of an array, and after a value.
memory-reference = refers to
memory-changed = (changed)
