# The Run view. Backquotes mark code.

run-title = Run a program
run-language = Language
run-java = Java
run-commands = Command language
run-step = Step through it
run-edit = Edit the program
run-link = Copy link to this step
run-frame = Copy HTML for a frame
run-frame-title = A run in Tracewright
run-too-long = This program is too long for a link. Pass it on as a file.
run-not-kept = Your program is not kept
run-input = Input, as you would type it
run-input-advice = You can leave this empty. The run asks when it needs more.
run-input-ends = The input ends here
run-arguments = Arguments for `main`
run-checks = Check contracts, invariants and assertions
run-method = Start at
run-value = `{ $ty } { $name }` =
run-value-unreadable = Please enter a value of the type `{ $ty }`.
run-next-input = Next line of input
run-send = Enter
run-end-input = There is no more
run-linked = This program comes from a link. Your changes are kept in the page's address.
run-linked-keep = Make it my program
run-linked-leave = Back to my program
run-link-damaged = This link is damaged
run-link-damaged-advice = It may have been cut short. Copy all of it. Here is your own program.
run-save = Save

## Quiz me

quiz-start = Quiz me
quiz-stop = Stop the quiz
quiz-value = Line { $line } works out `{ $code }` next. What is `{ $name }` after that?
quiz-result = Line { $line } works out `{ $code }` next. What does it return?
quiz-line = Line { $line } works out `{ $code }` next. Which line runs after that? Click it, or type its number.
quiz-check = Check
quiz-next = Next question
quiz-right = Right.
quiz-wrong = Not { $answer }.
quiz-true-value = `{ $name }` is `{ $value }`.
quiz-true-result = It returns `{ $value }`.
quiz-true-line = Line { $line } runs next.
quiz-score = { $right } of { $asked } right so far.
quiz-no-more = There is nothing more to ask about this run.
quiz-out-of-reach = Questions are only about the first { $steps } statements and tests of a run.
