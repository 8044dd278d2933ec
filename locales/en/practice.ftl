# The Practise view.

## The course

course-not-opened = The course cannot be opened
course-position = { $course } › { $topic } · exercise { $number } of { $count }
exercise-unknown = This course has no such exercise
exercise-unknown-reason = The link asks for “{ $name }”. Here is another one.
exercise-retired = This exercise has a successor
exercise-retired-tick = A tick for this one counts for { $link } too.
exercise-link = Copy link
exercise-next = Next exercise
topics = Topics
topics-solved = Topics: { $solved } of { $count } solved
topic-solved = { $solved } of { $count }
entry-solved = solved
entry-open = open
entry-due = to be reviewed
review = Review: { $count } due
review-later = { $days ->
    [one] Next review tomorrow
   *[other] Next review in { $days } days
}
review-next = Next to review
topic-due = review now
topic-due-later = { $days ->
    [one] review tomorrow
   *[other] review in { $days } days
}
progress-export = Export progress
progress-import = Import progress
progress-imported = Imported.
progress-too-new = This progress was saved by a newer Tracewright.
progress-unreadable = This is not a file of Tracewright's progress.
progress-not-kept = Progress is not kept

## Lessons

lesson-title = Lesson: { $topic }
lesson-open = Lesson
lesson-show-example = Step through an example
lesson-skip = Skip the lesson
lesson-done = Go to the exercise

## Answering

sheet-program = Program
sheet-given = Given
sheet-check = Check
sheet-another = Another one
sheet-hint = Hint
sheet-hint-title = Hint { $number }
sheet-show-solution = Show the solution
sheet-other-instance = Go to the other instance that you have begun
sheet-answered-instance = Go to the instance where you answered “{ $answer }”
sheet-in-a-row = { $streak } of { $needed } in a row. This one could be guessed, so it takes { $needed } right first attempts in a row.
form-tap-line = Click the line in the code, or type its number.
form-minus = Change the sign
form-tab = Type a tab as `\t`, or as spaces.
form-moment = Moment
form-choose-one = Choose one.
form-choose-all = Choose all that apply.
mark-right = right
mark-wrong = wrong
mark-follows = follows from an earlier mistake
mark-unreadable = cannot be read

## After Check

outcome-correct = Correct
outcome-wrong = Not yet
outcome-partly = Not yet: { $percent } % is right
outcome-unreadable = This does not count as an attempt
outcome-try-again = Go through it once more, or take a hint.
outcome-show-step = Show the step where it matters
outcome-retest = Try that on another exercise
outcome-no-retest = No other exercise of this course tests that. Try another instance of this one.
outcome-show-run = Step through this run
solution-title = A solution
solution-label = Solution
solution-earns-nothing = Solve another one to earn the tick.

## Suggestions

suggest-invariant = Suggest an invariant
suggest-measure = Suggest a termination term
suggested-invariant = Try this as an invariant
suggested-measure = Try this as a termination term
suggested-for-loop = For the loop in line { $line }:
suggested-nothing = No suggestion
suggested-nothing-reason = Nothing was found that could be proved.
suggestion-earns-nothing = With a suggestion, this instance earns no tick.
