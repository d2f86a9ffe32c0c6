### The words on the language's own blocks. Those of builtins and settings are in builtins.ftl.
###
### A message's value is what the block says. Each placeable is something that the child fills in: a socket, a field,
### or a body of other blocks ($do, $around, $otherwise). Move them as you like, but keep every one, and keep a body
### last. `.extra` is the part that folds out after the rest. `.help` is for a ten-year-old.

## The toolbox's drawers. There is room for about ten letters.

# A verb.
category-move = Move
# Blocks that make a solid from the path.
category-solids = Solids
# Ready-made solids, such as a cube.
category-shapes = Shapes
category-loops = Loops
# Conditions and comparisons.
category-logic = Choices
category-maths = Maths
category-variables = Variables
category-functions = Functions
category-lists = Lists
# Shifting, turning and scaling.
category-transform = Transform
category-paths = Paths
category-model = Model
# Showing messages. It has nothing to do with 3D printing.
category-output = Messages
# Other projects, whose functions this one uses.
category-libraries = Libraries

## Statements

block-call =
    .help = Runs the function with this name.
block-assign = set { $name } to { $value }
    .help = Keeps a value under a name.
block-assign-item = in { $list } set item { $index } to { $value }
    .help = Changes one item of a list. The first is item 0.
block-repeat = repeat { $count } times { $do }
    .extra = and in between { $around }
    .help = Does the blocks inside it again and again.
# $word is block-for-to or block-for-through.
block-for = count { $name } from 0 { $word } { $limit }
    .extra = in steps of { $step }
    .help = Repeats, and counts each turn in a variable.
# The count stops short of the limit.
block-for-to = to just before
# The count includes the limit.
block-for-through = up to
# `.second` takes the place of the label where the first two numbers give the step, as in 0, 20 … 360.
block-for-range = count { $name } from { $from } to { $limit }
    .second = count { $name } from { $from } then { $second } … to { $limit }
    .help = Repeats, counting from the first number to the last.
block-for-each = for each { $name } in { $limit }
    .help = Repeats once for each item of a list.
block-while = while { $condition } { $do }
    .help = Repeats for as long as something is true.
block-if = if { $condition } { $do }
    .else-if = else if { $condition } { $do }
    .extra = else { $otherwise }
    .help = Does the blocks inside it only if something is true.
# Starts a function, as in “to draw a square, do this”. Its inputs follow.
block-define = to { $name }
    .help = Teaches the computer a new block. Drag an input from its top to use it inside.
# `.extra` follows an input's name, and gives its default.
block-parameter =
    .extra = usually { $value }
    .help = An input of this function. Drag it into a block inside the function.
# A value may follow.
block-return = return
    .help = Leaves a function at once, with its answer.
# Holds a value where a statement goes: the function, or the program, gives this as its result.
block-result = give { $value }
    .help = At the end of a function, this is its answer. A solid that you put here joins the model.
block-import = import project { $text } as { $alias }
    .help = Lets you use the functions of another of your projects.
# “Note” is a noun: a comment in the program.
block-comment = note { $comment }
    .help = A note for people. The computer skips it.
# Stands before a comment that is on another block.
block-note = note
# Holds a line that was typed as text and has a mistake in it.
block-raw = typed { $code }
    .help = The computer cannot read this line yet. Mend it and it turns into blocks.

## Values

block-number =
    .help = A number. Click to type, or drag it sideways to change it.
block-string =
    .help = Some words.
block-truth =
    .help = True or false.
block-true = true
block-false = false
block-colour =
    .help = A colour. Click to choose another.
block-nothing = nothing
    .help = No value at all.
block-variable =
    .help = The value that is kept under this name.
block-arithmetic =
    .help = Works out a sum.
block-compare =
    .help = Compares two values.
block-logic =
    .help = “And” is true if both are true. “Or” is true if either is.
block-not = not { $value }
    .help = Turns true into false, and false into true.
block-negate =
    .help = The same number with the opposite sign.
block-absolute = absolute { $value }
    .help = A number without its minus sign.
block-choice = if { $condition } then { $whenTrue }
    .extra = else { $whenFalse }
    .help = Picks one of two values.
# A noun. The items follow.
block-list = list
    .empty = empty list
    .help = Several values in a row.
# Reads “5 copies of 0”, or “3 by 4 copies of 0”: `.by` stands between two sizes.
block-fill =
    .by = by
    .extra = copies of { $value }
    .help = A list or a grid full of one value.
block-item = item { $index } of { $list }
    .help = One item of a list. The first is item 0.
block-slice = items { $from } to { $to } of { $list }
    .help = Part of a list, or of some words.
block-length = length of { $list }
    .help = How many items a list has.
block-reference = function { $name }
    .help = A function as a value, to hand to another function.
block-hole =
    .help = Leaves an input of a function to be filled in later.

## What stands between two values. `.spoken` is for a screen reader, where the block shows a sign.

operator-add =
    .spoken = plus
operator-subtract =
    .spoken = minus
operator-multiply =
    .spoken = times
operator-divide =
    .spoken = divided by
# 7 and 2 give 3, since both are whole numbers. 7.0 and 2 give 3.5.
operator-divide-whole = ÷ (whole if both are)
    .spoken = divided by, dropping the fraction if both numbers are whole
operator-remainder = remainder
operator-power = to the power
operator-equal =
    .spoken = equals
operator-unequal =
    .spoken = does not equal
operator-less =
    .spoken = is less than
operator-at-most =
    .spoken = is at most
operator-more =
    .spoken = is more than
operator-at-least =
    .spoken = is at least
operator-nearly =
    .spoken = is nearly
operator-not-nearly = not ≈
    .spoken = is not nearly
operator-and = and
operator-or = or

## Which way a turn goes. It follows the number on the block, beside an arrow.
## `.either` is for a number that is worked out as the program runs.

turn-yaw =
    .positive = right
    .negative = left
    .either = right or left
turn-pitch =
    .positive = nose down
    .negative = nose up
    .either = down or up
turn-roll =
    .positive = lean right
    .negative = lean left
    .either = lean right or left
# For a turn of 0 degrees.
turn-none = no turn

## The colour picker

swatch-red = red
swatch-orange = orange
swatch-yellow = yellow
swatch-lime = lime
swatch-green = green
swatch-turquoise = turquoise
swatch-sky-blue = sky blue
swatch-blue = blue
swatch-purple = purple
swatch-magenta = magenta
swatch-pink = pink
swatch-peach = peach
swatch-brown = brown
swatch-gold = gold
swatch-mint = mint
swatch-navy = navy
swatch-white = white
swatch-light-grey = light grey
swatch-grey = grey
swatch-black = black

## What new blocks start with. It becomes part of the child's program. A name is one word, of any language's letters.

# As in the side of a square.
new-name-variable = side
new-name-counter = i
# One item of a list.
new-name-item = item
new-name-function = shape
# A function that gives twice its input.
new-name-doubler = double
new-name-parameter = n
# What an imported project is called inside the program.
new-name-alias = other
new-block-library = my project
new-block-comment = Write a note
new-block-string = hello

## Fields and buttons on blocks

block-add-part = Add a part
block-remove-part = Take a part away
block-angle-dial = Angle dial
variable-make = Make a variable…
    .title = Make a variable
variable-rename = Rename { CODE($name) }…
    .title = Rename { CODE($name) } everywhere

## Programs that are too big for blocks

blocks-too-long = This program has more than { NUMBER($most) } letters and signs.
blocks-too-many = This program would need more than { NUMBER($most) } blocks.
blocks-too-tall = A loop, choice or function here has more than { NUMBER($most) } lines in a row.
blocks-too-deep = This program would need more than { NUMBER($most) } blocks inside one another.
