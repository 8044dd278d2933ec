# What a student is told about an answer. Backquotes mark code.

## An answer that cannot be judged

enter-something = Please enter something: it is empty.
enter-output = Please enter what is printed, or else the word `nothing`.
enter-number = Please enter a number, such as `42` or `-2.5`.
enter-truth = Please enter `true` or `false`.
enter-array = Please enter an array, such as `[1, 2, 3]`.
enter-option = Please choose an option.
enter-ranks = Please give each loop a place of its own.
enter-line = Please enter the number of a line.
enter-value = Please enter one value of the type `{ $ty }`.
enter-input = Please enter a value of the type `{ $ty }` for `{ $name }`.
enter-formula = Please enter a formula.
enter-formulas = Please enter a formula in each field, without comments.
# $request is one of those above.
in-cell = { $more ->
    [0] The cell for `{ $column }` in the row “{ $row }”: { $request }
   *[other] The cell for `{ $column }` in the row “{ $row }”, and { $more } more: { $request }
}
in-field = { $more ->
    [0] Field { $number }, “{ $label }”: { $request }
   *[other] Field { $number }, “{ $label }”, and { $more } more: { $request }
}
answer-too-long = This answer is longer than the limit of { $limit } bytes.
value-has-no-sure-result = With this value, Tracewright cannot be sure what the program does. Please try another.
value-does-not-compile = With this value the program does not compile. { $problem }.
formula-undecided = The solver could not decide this within its budget. Try to write it more simply.
line-undecided = The solver could not decide this within its budget. Try another line.

## Values and options

nearly-case = Nearly: the only difference is in upper and lower case.
nearly-spaces = Nearly: the only difference is in the spaces.
nearly-lines = Nearly: the only difference is in the line breaks and spaces.
nearly-case-and-spaces = Nearly: the only difference is in upper and lower case, and the spaces.
options-misjudged = You have misjudged { $wrong } of the { $all } options.
first-wrong-cell = The first wrong cell is `{ $column }` in the row “{ $row }”.
cells-follow = The cells marked → follow from your earlier values, and count as right.
value-gives = Your value gives `{ $result }`.
value-does-not-finish = With your value, the program does not finish normally.

## Formulas. $state is a list of values, or `any-state`.

any-state = any state
formula-gives = For { $state }, your formula gives { $written }, but the program gives { $expected }.
formula-has-no-value = For { $state }, your formula has no value, but the program gives { $expected }.
formula-differs = For { $state }, your formula gives another value than the program.
relation-too-weak = Your relation allows { $state }, which the program never does.
relation-too-strong = The program can have { $state }, which your relation rules out.
condition-too-weak = Your condition holds for { $state }, but should not.
condition-too-strong = Your condition should also hold for { $state }.

## Annotations and inputs. $duty is a `duty-kept`, and $failure a `duty-broken`.

all-proved = Every obligation is proved.
duty-refuted = Line { $line }: in a real run, { $failure }.
duty-refuted-with = Line { $line }: in a real run with `{ $inputs }`, { $failure }.
duty-not-shown = Line { $line }: it could not be shown that { $duty }.
duty-does-not-follow = Line { $line }: it does not follow that { $duty }. Your annotations allow `{ $state }`.
input-breaks = Then, in line { $line }, { $failure }.
input-overflows = With this input, a number overflows in line { $line }. Find a smaller one.
input-ruled-out = This input does not meet the condition in line { $line }.
input-not-followed = No fault was seen, but not all runs with this input could be followed to the end.
input-keeps-contract = This input meets the precondition, but the run keeps the contract.

## Dead lines

line-has-no-statement = No statement starts in line { $line }.
line-runs = Line { $line } does run.
line-runs-with = With `{ $inputs }`, line { $line } runs.
