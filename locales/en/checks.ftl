### A lesson's checks. Each has `.goal`, which tells the child what to do, and `.name`, for the teacher's list of kinds.
### Then come its feedback, which tells the child what is not right yet, and the labels of the teacher's form.
### The "ghost" is a see-through picture of what the child should make.

## Feedback that several checks share

# $reason is the program's mistake.
feedback-stopped = Line { NUMBER($line, useGrouping: 0) }: { $reason }
feedback-overdue = This program takes too long to check.
feedback-crashed = This program is too big for me to check.
feedback-no-target = This step’s target is missing or broken. Tell your teacher.
feedback-no-path = There is no path yet. Start with { BUILTIN("moveto") }, and then move.
feedback-misplaced = That is the right shape, but not in the right place. Line it up with the ghost.
feedback-no-solid = There is no solid yet.
feedback-only-path = You have a path, but no solid yet.
feedback-only-sheet = You have a flat sheet, but no solid yet.
# $feedback is one or two whole sentences.
feedback-sliders-moved = { $feedback } Your sliders have moved. Put them back at the start to compare.

## How much a check wants: the $wanted of its messages

amount-length = { NUMBER($value) } mm
amount-volume = { NUMBER($value) } mm³
amount-count = { NUMBER($value) }
amount-any = any size
# In these three, $most comes with its unit, and so does $least when it stands alone.
amount-at-most = at most { $most }
amount-at-least = at least { $least }
amount-between = { NUMBER($least) } to { $most }

## The teacher's form

check-form-heading = Checks
check-form-none = Without checks, this step is done when the pupil moves on.
check-form-add = Add a check
check-form-kind = Kind of check
check-form-remove = Remove this check
check-form-message = Your message to the pupil
check-form-anywhere = It may be anywhere, facing any way
# A menu of ways to give an amount, then the boxes for its numbers: "Between", "Amount" 10, "And" 30.
check-form-amount = Amount
    .about = Equal to
    .between = Between
    .least = At least
    .most = At most
    .any = Anything
    .upper = And

## The checks

# In .missing and .extra, 0 stands for a share too small to show.
check-shape =
    .name = The solid matches the solution
    .goal = Make the same shape as the ghost.
    .missing = { $missing ->
        [0] You are missing less than 1% of the shape.
       *[other] You are missing { NUMBER($missing, useGrouping: 0) }% of the shape.
    }
    .extra = { $extra ->
        [0] You have less than 1% extra.
       *[other] You have { NUMBER($extra, useGrouping: 0) }% extra.
    }
    .differs = { $off ->
        [missing] { check-shape.missing }
        [extra] { check-shape.extra }
       *[both] { check-shape.missing } { check-shape.extra }
    }
    .percent = Difference allowed, in % (optional)
check-path =
    .name = The path matches the solution
    .goal = Draw the same path as the ghost.
    .too-long = Your path has too many lines for me to compare.
    .missing = { NUMBER($missing) } mm of the ghost’s path is still missing.
    .extra = { NUMBER($extra) } mm of your path is off the ghost.
    .differs = { $off ->
        [missing] { check-path.missing }
        [extra] { check-path.extra }
       *[both] { check-path.missing } { check-path.extra }
    }
check-closed =
    .name = The path is closed
    .goal = End your path where it began.
    .open = Your path ends { NUMBER($gap) } mm from where it began.
    .encloses-nothing = Your path does not go round anything yet.
# A point is written (0, 20, 5). $axis is x, y or z.
check-visits =
    .name = The path visits points
    .goal = Visit { LIST($points, each: "code", separator: " and ") }.
    .goal-in-order = Visit { LIST($points, each: "code", separator: ", then ") }.
    .missed = Your path misses { CODE($point) } by { NUMBER($gap) } mm.
    .out-of-order = Your path needs to reach { CODE($point) } after { CODE($before) }.
    .coordinate = Point { NUMBER($row) }: { CODE($axis) }
    .add = Add a point
    .remove = Remove point { NUMBER($row) }
    .in-order = In this order
# $x, $y and $z are amounts. $axis is x, y or z.
check-size =
    .name = Size
    .goal = Make it { $x } by { $y } by { $z }.
    .nothing = There is nothing to measure yet.
    .wrong = It measures { NUMBER($size) } mm along { CODE($axis) }. It should be { $wanted }.
    .along = Along { CODE($axis) }, in mm
check-volume =
    .name = Volume
    .goal = Make its volume { $wanted }.
    .wrong = Its volume is { NUMBER($volume) } mm³. It should be { $wanted }.
    .amount = Volume, in mm³
check-watertight =
    .name = It is watertight
    .goal = Make a solid with no gaps in its skin.
    .open = Your model has open edges, so water would leak in.
# A piece is one separate thing that would come off the printer.
check-pieces =
    .name = Number of pieces
    .goal-one = Make it all one piece.
    .goal = Make { $wanted } pieces.
    .wrong = { $count ->
        [one] Your model is in { NUMBER($count) } piece. It should be in { $wanted }.
       *[other] Your model is in { NUMBER($count) } pieces. It should be in { $wanted }.
    }
    .amount = Pieces
# Printing here is writing lines of text on the screen. .sample is the line that a new check asks for.
check-prints =
    .name = Printed output
    .goal = Print { LIST($lines, separator: ", then ") }.
    .line = { QUOTE($line, most: 50) }
    .nothing = Your program prints nothing yet.
    .missing = I did not see { QUOTE($wanted, most: 50) }.
    .missing-after = I did not see { QUOTE($wanted, most: 50) } after { QUOTE($before, most: 50) }.
    .instead = Printed line { NUMBER($number, useGrouping: 0) } is { QUOTE($line, most: 50) }. It should be { QUOTE($wanted, most: 50) }.
    .extra = Your program also prints { QUOTE($line, most: 50) }.
    .lines = Lines to print, in order
    .sample = Hello
    .only = Nothing else may be printed
# $name is .builtin or .own-name. The form is two menus: "The program": "Must use", and "What": an .option.
check-uses =
    .name = Uses a loop, a function…
    .builtin = { $editor ->
        [blocks] { BUILTIN($builtin) }
       *[text] { QUOTE($written) }
    }
    .own-name = { QUOTE($name, most: 50) }
    .goal = { $what ->
        [loop] Use a loop.
        [function] Use a function of your own.
        [parameter] Use a function with a parameter.
        [variable] Use a variable.
        [condition] Use an if.
        [recursion] Use a function that calls itself.
       *[name] Use { $name }.
    }
    .goal-without = { $what ->
        [loop] Do it without a loop.
        [function] Do it without a function of your own.
        [parameter] Do it without a function with a parameter.
        [variable] Do it without a variable.
        [condition] Do it without an if.
        [recursion] Do it without a function that calls itself.
       *[name] Do it without { $name }.
    }
    .unused = { $what ->
        [loop] Your program does not use a loop yet.
        [function] Your program does not use a function of your own yet.
        [parameter] Your program does not use a function with a parameter yet.
        [variable] Your program does not use a variable yet.
        [condition] Your program does not use an if yet.
        [recursion] Your program does not use a function that calls itself yet.
       *[name] Your program does not use { $name } yet.
    }
    .still-used = { $what ->
        [loop] Your program still uses a loop.
        [function] Your program still uses a function of your own.
        [parameter] Your program still uses a function with a parameter.
        [variable] Your program still uses a variable.
        [condition] Your program still uses an if.
        [recursion] Your program still uses a function that calls itself.
       *[name] Your program still uses { $name }.
    }
    .option = { $what ->
        [loop] a loop
        [function] a function of your own
        [parameter] a function with a parameter
        [variable] a variable
        [condition] an if
        [recursion] a function that calls itself
       *[name] { $name }
    }
    .empty-loop = Your loop is empty. Put the things to repeat inside it.
    .empty-if = Your if is empty. Put something inside it.
    .never-called = You have made a function, but your program never calls it.
    .wanted = The program
    .must = Must use
    .must-not = Must not use
    .what = What
# .most labels the box for the largest number of blocks allowed.
check-blocks =
    .name = At most so many blocks
    .goal = { $most ->
        [one] Use at most { NUMBER($most) } block.
       *[other] Use at most { NUMBER($most) } blocks.
    }
    .too-many = { $count ->
        [one] You have { NUMBER($count) } block. Can you do it with { NUMBER($most, useGrouping: 0) }?
       *[other] You have { NUMBER($count) } blocks. Can you do it with { NUMBER($most, useGrouping: 0) }?
    }
    .most = Most blocks
# A "try" is one test of the child's function. $tried is that call, such as "double 2", and $reason is a mistake.
check-function =
    .name = A function gives right answers
    .goal = Make { QUOTE($name, most: 50) } give the right answers.
    .missing = There is no function called { QUOTE($name, most: 50) } yet.
    .stopped = I tried { QUOTE($tried, most: 50) }, and it stopped: { $reason }
    .wrong = { QUOTE($tried, most: 50) } gives { CODE($result) }. It should give { CODE($wanted) }.
    .bad-case = This check has a mistake in { QUOTE($text, most: 50) }. Tell your teacher.
    .function-name = Name of the function
    .given = Try { NUMBER($row) }: given
    .gives = Try { NUMBER($row) }: should give
    .add = Add a try
    .remove = Remove try { NUMBER($row) }
