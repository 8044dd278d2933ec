# What exported quizzes and printed exams add to a question. Backquotes mark code.

## Moodle

typing-output = Type exactly what is printed. If there is no output, type `nothing`.
typing-indentation = Type `_` for each space at the start of a line.
typing-tab = Type a tab as `\t`.
typing-line-break = Type `\n` between two lines of output.
typing-integer = Write a whole number in digits only.
typing-decimal = Write a decimal number as Java prints it, with a point.
typing-text = Write a string or a character as in Java, with its quotes.
typing-exception = Name an exception by its class, as in `IllegalStateException`.
typing-array = Write an array or a list like `[1, 2]`, or with rows like `[[1, 2], [3, 4]]`.
quiz-empty-line = (an empty line)
quiz-picture = The program

## Paper

paper-name = Name:
paper-variant = { $title }, variant { $number }
paper-key = { $title }: answer key
paper-other-answers = Other answers can be right too.
paper-right-values = Each value from { $low } to { $high } is right.
