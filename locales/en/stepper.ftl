# Stepping through a run. Backquotes mark code.

stepper-title = Step through the run
stepper-start = Start
stepper-back = Back
stepper-next = Next
stepper-over = Over
stepper-out = Out
stepper-end = End
stepper-slider = Step
stepper-position = Step { $step } of { $steps }
stepper-position-for-you = Step { $step } of { $steps } (the rest is for you to trace)
stepper-position-goes-on = Step { $step } of { $steps } (the run goes on)
stepper-program = Program at this step
stepper-output = Output
stepper-output-so-far = Output so far
stepper-error-output = Error output:
stepper-parts = Worked out
stepper-no-parts = This step has no parts to work out.
stepper-turns = Loop
stepper-no-turns = No turn of a loop has begun here.
turns-heading = Line { $line }: before turn
turns-after = at the end
stepper-calls = Calls
stepper-help-clicks = Click a line to run to it, or a value to see where it was written.
stepper-help-keys = Keys: ← → step, O over, U out, ↑ ↓ and Enter in the code and the memory.
stepper-line-not-found = None of these steps is in line { $line }.
stepper-written-here = This step put the value there.
stepper-never-written = Nothing has been assigned to this variable so far.
stepper-inputs = The run started with `{ $inputs }`.
stepper-more-calls = { $count ->
    [one] and { $count } more call
   *[other] and { $count } more calls
}

## What a step has done

step-condition = Line { $line }: `{ $code }` is { $value }.
step-selection = Line { $line }: the switch chooses by `{ $value }`.
step-calling = Line { $line }: `{ $call }` is about to be called.
step-back = Back in line { $line }: `{ $code }` gives `{ $value }`.
step-call = Line { $line }: `{ $method }` begins.
step-return = Line { $line }: `{ $method }` returns `{ $value }`.
step-end = Line { $line }: `{ $method }` ends.
step-pending-return = Line { $line }: `{ $method }` is about to return `{ $value }`, but `finally` or `close()` runs first.
step-pending-end = Line { $line }: `{ $method }` is about to end, but `finally` or `close()` runs first.
step-throw = Line { $line }: `{ $code }` throws { $exception }.
step-catch = Line { $line }: the { $exception } is caught.
step-statement = Line { $line }: `{ $code }` has run.

## How the run ends. $failure is a `duty-broken`.

sequel-finished = The program ends here.
sequel-result = The run ends here, with the result `{ $value }`.
sequel-exited = The program ends here, with the status { $status }.
sequel-crashed = The program crashes: nothing catches `{ $exception }` from line { $line }.
sequel-wants-input = The program is waiting for input.
sequel-goes-on = The run goes on, but the stepper stops here. If it should have ended, look for a loop whose condition stays true.
sequel-refused = Line { $line }: { $title }. { $hint }
sequel-broken = Line { $line }: { $failure }.
sequel-ruled-out = The run stops, since it is not known to meet the condition in line { $line }.
sequel-unchecked = The run stops here, since its annotations take too long to check.
sequel-part = `{ $code }` is { $value }.
sequel-old-parameter = In a postcondition, a parameter means the value that it had at the call.
sequel-earlier = Before, it was { $value }.

## Memory

memory = Memory
memory-fields = static fields
# In a frame, and at most 9 characters long: what it returns, and what a call has just given it.
memory-returns = returns
memory-got-back = got ↩
memory-array = { $ty }, length { $length }
memory-collection = { $ty }, size { $size }
memory-excerpt = { $ty }, { $first } to { $last } of { $length }
memory-hidden-calls = { $count ->
    [one] { $count } more call
   *[other] { $count } more calls
}
memory-legend-read = read
memory-legend-written = written

## For screen readers

memory-box = box { $number }, { $title }
memory-refers = refers to { $title }
memory-refers-to-row = refers to row { $row } of { $title }
memory-read = (read)
memory-changed = (written)
