# The lesson that opens each topic of the library: two paragraphs, and what to watch in its example.
# Backquotes mark code.

lesson-assignment =
    A variable is a box that holds one value. `b = a` works out the right side first, and then puts a copy of the result into `b`. The old value of `b` is gone.
    An assignment happens once, when its line runs. It does not tie two variables together. To trace a program, write each variable's value down, and cross it out when it changes.
example-assignment = Watch `b` when `a` changes.

lesson-expressions =
    Java works out an expression from left to right, with `*`, `/` and `%` binding more tightly than `+` and `-`. Between whole numbers, `/` drops the fraction, and `%` gives what is left over.
    `i++` gives the old value and then counts up. `&&` and `||` skip their right side when the left side decides.
example-expressions = Under “Worked out”, see which parts get a value, and in what order.

lesson-decisions =
    An `if` tests its condition once. In a chain with `else if`, only the first branch whose condition is true runs, and the later conditions are not even tested.
    A `switch` jumps to the matching `case`. After `case 1:` the run goes on into the next case, until it meets a `break`.
example-decisions = 72 is also at least 50. See whether that is ever tested.

lesson-loops =
    A loop tests its condition, runs its body, and tests again. It ends at the first test that is false. A `for` loop also runs its update after each turn, and a `do` loop has its test at the end.
    Make a table with a row for each turn. Most mistakes are in the first turn or the last, so check those twice.
example-loops = The table under “Loop” grows by a row with each turn.

lesson-jumps =
    `break` leaves the innermost loop or `switch` at once. A loop around that one goes on.
    `continue` skips only the rest of this turn. In a `for` loop, the update comes next, and then the test.
example-jumps = Before each jump, guess which line comes next.

lesson-arrays =
    An array is a row of cells, numbered from 0 to `length - 1`. Keep the index `i` and the element `a[i]` apart.
    A variable does not hold the array. It holds a reference to it, drawn as an arrow. Assigning copies the arrow, so two names can mean one array.
example-arrays = Watch `i` move along the cells, and count the arrays.

lesson-strings =
    The characters of a string are numbered from 0. `substring(1, 4)` starts at 1, and stops before 4.
    A string never changes: its methods return new strings. `equals` compares the characters, while `==` asks whether two strings are the very same one.
example-strings = Watch `word` after line 4.

lesson-methods =
    A call works out its arguments, and copies them into the parameters. The method has variables of its own, in a frame that is gone when it returns.
    Assigning to a parameter changes nothing for the caller. But a copy of a reference leads to the same array, so a change to its cells is seen by both.
example-methods = There are two variables called `n`. See which one changes.

lesson-recursion =
    A method can call itself. Each call gets a frame of its own, and waits until the call that it has made returns.
    Trace the way down to the base case first, and write down what each call is waiting for. Then fill in the results on the way back.
example-recursion = Watch the frames pile up, and the results come back.

lesson-exceptions =
    An exception stops the statement that throws it. The run jumps to the nearest `catch` that fits, leaving methods on the way if it has to. It never goes back.
    What has happened before stays done. A `finally` block runs in any case. If nothing catches the exception, the program ends.
example-exceptions = See which of the four words is never printed.

lesson-references =
    `new` makes an object. A variable holds only a reference to it, which is drawn as an arrow.
    `b = a` moves the arrow of `b`, and copies no object. `b.x = 1` follows the arrow, and changes the object for everyone who points at it.
example-references = For each line, decide first whether it moves an arrow or changes an object.

lesson-classes =
    Each object has its own copy of the fields. `new` sets them to zero or `null`. Then they get the values that their declarations give, and then the constructor's body runs, with `this` as the new object.
    A `static` field exists once, for the whole class. A parameter hides a field of the same name, which `this.` still reaches.
example-classes = See where `sold` lives, and where `number` does.

lesson-inheritance =
    A variable has a declared type, and the object that it refers to has a class. When a method is overridden, the object's class decides which version runs.
    The declared type decides the rest: which field is meant, and which of several methods with different parameters. A constructor first runs that of the superclass.
example-inheritance = `twice` is written in `Animal`. See which `sound` it calls.

lesson-equality =
    For objects, `==` asks whether two arrows lead to the same box. `equals` asks the object, which can compare contents. Strings, records and lists do that. The `equals` that every class inherits from `Object` does not.
    An `Integer` is an object too. Java shares those from -128 to 127, so `==` seems to work on small numbers, and fails on large ones.
example-equality = Count the boxes, and follow the arrows.

lesson-lists =
    A list is numbered from 0 like an array, but it grows and shrinks. `set` replaces an element. `add` with an index pushes the later ones along.
    `remove` closes the gap, so the later elements get new indices. Given an `int`, it takes that as an index, and not as a value.
example-lists = Follow the 10 from index to index.

lesson-maps =
    A map holds one value for each key. `put` with a key that is already there replaces its value, and `get` gives `null` for a key that is not.
    A `TreeMap` keeps its keys sorted, and a `LinkedHashMap` in the order in which they came. Do not rely on the order of a `HashMap`.
example-maps = See when the map grows, and when only a value changes.

lesson-linked-nodes =
    A node is an object with a reference to another node. A chain of them ends with `null`. Draw it: each assignment to `next` moves exactly one arrow.
    `p = p.next` walks along the chain, and changes no node. The order of assignments matters, since a node that no arrow leads to is lost.
example-linked-nodes = Think about what would be lost if the last two lines changed places.

lesson-input =
    A `Scanner` moves through its input, and never goes back. `nextInt` and `next` skip spaces and line breaks, read one word, and stop right after it.
    `nextLine` gives all that is left of the current line, even if that is nothing. Keep a finger on the place that the scanner has got to.
example-input = This scanner reads a string in place of the keyboard. Look closely at `rest`.

lesson-relations =
    A transition relation says what a piece of code does for all inputs at once. `old x` is the value before, and `var x` the value after. For `x = x + 1`, it is `var x == old x + 1`.
    To find it, trace with symbols in place of numbers. A weakest precondition goes the other way: start from what has to hold at the end, and for `x = e` put `e` in the place of `x`.
example-relations = This code has the relation `var x == 2 * (old x + old y) && var y == old x`. Check that against a run from `x = 3, y = 2`.

lesson-invariants =
    An invariant is a statement about the variables that is true each time the loop's condition is tested. It has to hold before the first turn, and each turn has to keep it. Then it holds after any number of turns. Together with the false condition, it has to give what the program promises.
    To find one, make a table of a few turns, and look for what is true in every row. Often it is the promise with the counter in the place of the bound: `sum == n * n` becomes `sum == i * i`. Then add the counter's range, `i <= n`, so that `i == n` follows at the end. For termination, name a number that gets smaller with each turn and is never negative, such as `n - i`.
example-invariants = Go to the end, and compare `sum` with `i` in each row of the table.

lesson-paths =
    A path is one way through the branches of a program. Its path condition says which inputs take that way: all tests on it, joined with `&&`, and negated where they are false.
    Write each test in terms of the inputs, since a variable may have changed before it is tested. Keep each variable as a formula in the inputs as you go.
example-paths = Take `x` as the input. This run's path has the condition `x > 0 && x - 5 >= 0`, and ends with `y` as `2 * (x - 5)`.

lesson-contracts =
    A contract is a promise: if `requires` holds when a method is called, then `ensures` holds when it returns. One input that meets the first and breaks the second is a counterexample.
    Look for one at the edges of each condition. A line is dead if the tests on the way to it contradict each other, or the precondition.
example-contracts = This run starts with `a = 3, b = 2`. Go to its end, and see which part of the promise fails.
