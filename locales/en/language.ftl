### Mistakes in a program that can be read, and hints about it. A message's id is the code that the library gives.
###
### $name is a builtin, or a function or variable of the child's. $value is one of the value- messages below.
### $advice is another whole sentence. $written is a stretch of the program, and $sample is code to copy.

## Values, as the object of a sentence: “…but it got the number 5.”

value-number = the number { CODE($shown) }
value-string = the text { CODE($shown) }
value-array = { $editor ->
    [blocks] the list { CODE($shown) }
   *[text] the array { CODE($shown) }
}
value-function = the function { BUILTIN($name) }
# A view is a saved place and heading of the cursor.
value-handle = { $kind ->
    [path] a path
    [view] a view
   *[solid] a solid
}
# $shown is true, false or nothing.
value-keyword = { BUILTIN($shown) }

## Advice about a value that should have been a number

number-advice-quotes = { $editor ->
    [blocks] Use a number block in place of the text.
   *[text] Take away the quote marks.
}
number-advice-nothing = Check that it was given a value.
number-advice-other = Put a number there.
number-advice-round = Use { BUILTIN("round") } to make it whole.

## Round another message, which is $reason

in-library = In the library "{ $library }", line { NUMBER($line, useGrouping: 0) }: { $reason }
with-en-dash-note = { $reason } { $editor ->
    [blocks] I read the long dash (–) here as a minus; if it starts a note, use a note block instead.
   *[text] I read the long dash (–) on this line as a minus; if it starts a comment, type { CODE("--") } instead.
}

## Names

unknown-name = I don't know { CODE($name) }. Check its spelling, or give it a value first.
    .near = I don't know { CODE($name) }. Did you mean { CODE($meant) }?
    .near-builtin = I don't know { CODE($name) }. { $editor ->
        [blocks] Did you mean the { BUILTIN($meant) } block?
       *[text] Did you mean { BUILTIN($meant) }?
    }
    .sentence = I don't know { CODE($name) }. { $editor ->
        [blocks] If these words are for people to read, put them in a note.
       *[text] If this line is for people to read, start it with { CODE("--") }.
    }
    .header = I don't know { CODE($name) }. To start a loop, a choice or a function, use { BUILTIN("repeat") }, { BUILTIN("if") } or { BUILTIN("to") }.
    .blank = There is an empty space here. Put a value in it.
unquoted-text = I don't know { CODE($name) }. { $editor ->
    [blocks] If it is text, put it in a text block.
   *[text] If it is text, put it in quote marks: "{ $name }"
}
no-value-yet = { CODE($name) } doesn't have a value yet. { $editor ->
    [blocks] Set it to something before you use it.
   *[text] Give it one with { CODE("=") } before you use it.
}
local-elsewhere = { CODE($name) } only exists inside the function { CODE($owner) }. To use it here, make it that function's result.
no-such-function = I can't find a function called { CODE($name) }. { $editor ->
    [blocks] Make one with a { BUILTIN("to") } block, and give it that name.
   *[text] Make one with: { BUILTIN("to") } { CODE($name) }
}
unknown-member = I don't know { CODE($name) }. { $editor ->
    [blocks] If it is from a library, add an { BUILTIN("import") } block for that library.
   *[text] Only { CODE(".length") }, or a name from a library that you import, can follow a dot.
}
return-outside-function = { $editor ->
    [blocks] { BUILTIN("return") } leaves a function, but this block is not in one. Take it out.
   *[text] { BUILTIN("return") } leaves a function, but this line is not in one. Take it out.
}

## Libraries. $alias is the short name that a program gives to one.

import-needs-as = An import needs a library and a short name for it. { $editor ->
    [blocks] Use an { BUILTIN("import") } block.
   *[text] Try: { CODE("import \"gears\" as g") }
}
bare-alias = { CODE($alias) } is a whole library. { $editor ->
    [blocks] Use one of its blocks instead.
   *[text] Put a dot and one of its names after it.
}
repeated-alias = Two libraries are both called { CODE($alias) } here. { $editor ->
    [blocks] Give one of them another name in its { BUILTIN("import") } block.
   *[text] Give one of them another name after { CODE("as") }.
}
not-in-library = The library "{ $library }" has nothing called { CODE($name) }. Check its spelling.
    .near = The library "{ $library }" has nothing called { CODE($name) }. Did you mean { CODE($meant) }?
missing-library = I can't find the library "{ $library }". { $advice }
    .indirect = I can't find the library "{ $library }", which "{ $importer }" imports. { $advice }
library-advice-near = Did you mean "{ $meant }"?
library-advice-check = Check that a project or file has exactly that name.
# $chain reads: "a" imports "b" imports "a". It is built from the next two messages.
import-cycle = These imports go round in a circle: { $chain }. Take one of them out.
import-chain = "{ $library }" imports { $rest }
import-chain-end = "{ $library }"

## Calls

not-a-function = { $editor ->
    [blocks] { CODE($name) } is { $value }, so it can't take a value. Use its variable block, or give the function another name.
   *[text] { CODE($name) } is { $value }, so it can't take a value after it. Is a comma, or a sign like { CODE("+") } or { CODE("*") }, missing?
}
missing-argument = { BUILTIN($name) } needs a value for { LIST($missing, each: "code") }. { $editor ->
    [blocks] Fill every space on the block.
   *[text] Write it like this: { CODE($sample) }
}
too-many-arguments = { $most ->
        [one] { BUILTIN($name) } takes { NUMBER($most) } value, but it got { NUMBER($given, useGrouping: 0) }.
       *[other] { BUILTIN($name) } takes { NUMBER($most) } values, but it got { NUMBER($given, useGrouping: 0) }.
    } { $editor ->
        [blocks] Take a new block from its drawer.
       *[text] Write it like this: { CODE($sample) }
    }
    .none = { BUILTIN($name) } doesn't take any values, but it got { NUMBER($given, useGrouping: 0) }. { $advice }
call-advice-alone = { $editor ->
    [blocks] Use { BUILTIN($name) } on its own.
   *[text] Write { BUILTIN($name) } on its own.
}
# forward, right and up are commands in other turtle languages, and only directions in Madeup.
call-advice-forward = To go forward, use { BUILTIN("move") }.
call-advice-right = To turn right, use { BUILTIN("yaw") }.
call-advice-up = To turn upwards, use { BUILTIN("pitch") } with a negative angle.
decimal-comma = { $editor ->
    [blocks] This looks like a decimal with a comma. Make it one number with a dot: { CODE($sample) }.
   *[text] I didn't expect a comma here. For a decimal, write { CODE($sample) } with a dot.
}
minus-after-function = This minus means “take away”, so { BUILTIN($name) } gets no value. { $editor ->
    [blocks] Take a new { BUILTIN($name) } block, and put the negative value in it.
   *[text] Put a space before it and none after: { CODE($sample) }
}
# $label is the name put before a value, as x is in "moveto x:1".
unknown-label = { BUILTIN($name) } has no value called { CODE($label) }. It has { LIST($labels, each: "code") }.
    .near = { BUILTIN($name) } has no value called { CODE($label) }. Did you mean { CODE($meant) }?
    .none = { BUILTIN($name) } has no value called { CODE($label) }. { call-advice-alone }
repeated-label = { BUILTIN($name) } was given { CODE($label) } twice. Take one of them out.

## Operators. $left and $right are values.

wrong-operands = { $operation ->
        [add] I can't add { $left } and { $right }.
        [subtract] I can't subtract { $left } and { $right }.
        [multiply] I can't multiply { $left } and { $right }.
        [divide] I can't divide { $left } and { $right }.
        [power] I can't work out a power with { $left } and { $right }.
       *[compare] I can't compare { $left } and { $right }.
    } { $advice }
    .logic = { BUILTIN($operator) } needs true or false on both sides, but it got { $value }. Put a whole question on each side, like { CODE("x > 0") }.
# For a chain such as 1 < x < 5.
comparison-advice = Join two comparisons with { BUILTIN("and") }.
wrong-operand =
    .not = { BUILTIN("not") } needs true or false, but it got { $value }. { $editor ->
        [blocks] Put a question in it, like { CODE("x > 0") }.
       *[text] Put a question after it, like { CODE("x > 0") }.
    }
    .minus = A minus needs a number, but it got { $value }. { $advice }
    .absolute = { $editor ->
        [blocks] { BUILTIN("abs") } needs a number, but it got { $value }.
       *[text] { CODE("|…|") } needs a number, but it got { $value }.
    } { $advice }
divide-by-zero = I can't divide { CODE($top) } by zero. Make sure the second number is never 0.
negative-root = { $editor ->
        [blocks] { CODE($base) } to the power { CODE($power) } has no answer, because the first number is negative.
       *[text] { CODE($base) } ^ { CODE($power) } has no answer, because the first number is negative.
    } Use { BUILTIN("abs") } to make it positive.
overflow = { $editor ->
        [blocks] The answer to this sum is too big for me.
       *[text] { CODE($written) } is too big for me.
    } Try smaller numbers.
unequal-sizes = { $leftSize ->
        [one] { CODE($left) } has { NUMBER($leftSize) } item but { CODE($right) } has { NUMBER($rightSize, useGrouping: 0) }, so I can't pair them up.
       *[other] { CODE($left) } has { NUMBER($leftSize) } items but { CODE($right) } has { NUMBER($rightSize, useGrouping: 0) }, so I can't pair them up.
    } Make them the same size.

## Choices and loops

not-a-condition = I need true or false here, but I got { $value }. Ask a question, like { CODE($sample) }.
    .assignment = { $editor ->
        [blocks] This stores a value, but I need true or false here. Use a block that compares two values.
       *[text] { CODE($written) } stores a value, but I need true or false here. To compare, use { CODE("==") }.
    }
repeat-count = { BUILTIN("repeat") } needs a whole number, but it got { $value }. { $advice }
loop-bound = { $editor ->
        [blocks] This { BUILTIN("for") } block needs numbers, but it got { $value }.
       *[text] This { BUILTIN("for") } counts with numbers, but it got { $value }.
    } { $advice }
loop-advice-items = { $editor ->
    [blocks] To visit its items, use the block that repeats once for each item.
   *[text] To visit its items, use { BUILTIN("in") }.
}
zero-step = This loop counts in steps of 0, so it would never finish. Use a step like 1 or -1.

## Arrays, which Blocks calls lists

not-whole = { $editor ->
        [blocks] An item's number must be a whole number, but it is { $value }.
       *[text] A place in { CODE("[ ]") } must be a whole number, but it is { $value }.
    } { $advice }
array-size = { $editor ->
        [blocks] A list's size can't be { $value }.
       *[text] An array's size can't be { $value }.
    } Use a whole number that is 0 or more.
has-no-size = I can't count the items in { $value }. { $editor ->
    [blocks] Use a list or some text.
   *[text] Use an array or some text.
}
has-no-items = { $editor ->
    [blocks] I can't pick an item from { $value }. Use a list or some text.
   *[text] { CODE($written) } is { $value }, so it has no items to pick with { CODE("[ ]") }. Use an array or some text.
}
no-such-item = { $editor ->
        [blocks] There is no item { CODE($index) }.
       *[text] { CODE($written) } has no item { CODE($index) }.
    } Counting starts at 0, so pick from 0 to { NUMBER($last, useGrouping: 0) }.
    .empty = { $editor ->
        [blocks] This is empty, so it has no item { CODE($index) }.
       *[text] { CODE($written) } is empty, so it has no item { CODE($index) }.
    } Add to it with { BUILTIN("append") } first.
backward-range = { $editor ->
        [blocks] The range from { CODE($from) } to { CODE($to) } runs backwards.
       *[text] The range { CODE($from) }..{ CODE($to) } runs backwards.
    } Put the earlier place first.
text-is-fixed = { $editor ->
        [blocks] This is text, and its letters can't be changed one by one.
       *[text] { CODE($written) } is text, and its letters can't be changed one by one.
    } Make new text with { CODE("+") } instead.

## Arguments of builtins

# $wanted is one of the kind- messages. A block's $socket is its only one, is named on it, or is known by its place.
wrong-kind = { $editor ->
        [blocks] { $socket ->
            [named] { BUILTIN($name) } needs { $wanted } for { CODE($parameter) }, but it got { $value }.
            [first] { BUILTIN($name) } needs { $wanted } in its first space, but it got { $value }.
            [second] { BUILTIN($name) } needs { $wanted } in its second space, but it got { $value }.
            [third] { BUILTIN($name) } needs { $wanted } in its third space, but it got { $value }.
            [last] { BUILTIN($name) } needs { $wanted } in its last space, but it got { $value }.
           *[only] { BUILTIN($name) } needs { $wanted }, but it got { $value }.
        }
       *[text] { BUILTIN($name) } needs { $wanted } for { CODE($parameter) }, but it got { $value }.
    } { $advice }
kind-number = a number
kind-integer = a whole number
kind-boolean = true or false
kind-string = text
kind-array = { $editor ->
    [blocks] a list
   *[text] an array
}
kind-vector = { $editor ->
    [blocks] a list of two or three numbers
   *[text] an array of two or three numbers
}
kind-path = a path
kind-solid = a solid
kind-function = a function
kind-any = a value
kind-advice-path = { $editor ->
    [blocks] Walk one first, and set a variable to { BUILTIN("path") }.
   *[text] Walk one first, and keep it with { CODE("p = path") }.
}
kind-advice-solid = { $editor ->
    [blocks] Make one first, and set a variable to a block like { BUILTIN("boxes") }.
   *[text] Make one first, and keep it with a line like { CODE("s = boxes") }.
}
kind-advice-function = { $editor ->
    [blocks] Use the block that hands over one of your functions as a value.
   *[text] Put { CODE("@") } before the name of one.
}
kind-advice-sample = { $editor ->
    [blocks] Put { $wanted } there.
   *[text] Try something like { CODE($sample) }.
}
wrong-item = { BUILTIN($name) } needs every item to be { $wanted }, but it found { $value }. Change that item.
# $numbers is what the builtin was given.
no-answer = { $editor ->
        [blocks] { BUILTIN($name) } has no answer for { CODE($numbers) }.
       *[text] { BUILTIN($name) } { CODE($numbers) } has no answer.
    } { $advice }
maths-advice-root = Give it a number that is 0 or more.
maths-advice-log = Use numbers above 0, and a base that is not 1.
maths-advice-tan = That slope goes straight up, so try another angle.
maths-advice-ratio = Give it a number from -1 to 1.
too-big = The answer to this { BUILTIN($name) } is too big for me. Try smaller numbers.
no-direction = { BUILTIN("normalize") } can't find the direction of a vector that is all zeros. Give it one with some length.
slider-range = The slider "{ $name }" can't start at { CODE($start) } and run from { CODE($least) } to { CODE($most) }. Give its start, then its least, then its most.
slider-clash = There is already a different slider called "{ $name }". Give this one another name.
slider-name = A slider needs a name of 1 to { NUMBER($most) } letters. { $editor ->
    [blocks] Try calling it "width".
   *[text] Try: { CODE("slider \"width\", 20, 5, 60") }
}

## Hints, about programs that run, but perhaps not as their writer meant

# ÷ and operator-divide-whole are two choices on the arithmetic block.
lost-fraction = { $editor ->
    [blocks] Dividing { CODE($top) } by { CODE($bottom) } gives { CODE($whole) } here, because both numbers are whole and { QUOTE(operator-divide-whole) } drops the fraction. Choose ÷ to get { CODE($exact) }.
   *[text] { CODE($top) } / { CODE($bottom) } gives { CODE($whole) }, because / drops the fraction when both numbers are whole. Use // to get { CODE($exact) }.
}
# $sign is ≈ or !≈.
nearly-equal = These are not quite equal, because sums with decimals are rounded a tiny bit. { $editor ->
    [blocks] Choose ≈, which means “is nearly”, to compare them.
   *[text] Use { CODE($sign) } to ignore such a tiny difference.
}
argument-takes-rest = { $editor ->
    [blocks] { BUILTIN($name) } takes the whole of this sum. To give it only the first part, put it inside the sum.
   *[text] { BUILTIN($name) } takes everything to its right, not just the brackets. To stop it sooner, write { CODE($sample) }.
}
assignment-as-condition = { $editor ->
    [blocks] This changes { CODE($name) }. To compare, use a block that compares two values.
   *[text] A single { CODE("=") } changes { CODE($name) }. To compare, use { CODE("==") }.
}
subtracts-from-variable = { $editor ->
    [blocks] This only subtracts from the variable { CODE($name) }. Take a new { BUILTIN($name) } block, and put the negative value in it.
   *[text] { BUILTIN($name) } is also a variable here, so this line only subtracts from it. Put the negative value in brackets, like { CODE("(-1)") }.
}
misspelt-setting = Nothing ever uses { CODE($name) }. { $editor ->
    [blocks] Did you mean the { BUILTIN($meant) } block?
   *[text] Did you mean { BUILTIN($meant) }?
}
loop-never-runs = This loop never runs, because it counts up and { CODE($from) } is already past { CODE($to) }. { $editor ->
    [blocks] To count down, add { BUILTIN("by") } and make it -1.
   *[text] Add { CODE("by -1") } to count down.
}

## Limits

limit-source = This program is over { NUMBER($megabytes) } MB, which is too long for me. Make it shorter.
limit-nesting = There are more than { NUMBER($most) } things inside one another here. Move some of them into a function or a variable.
limit-parameters = { $editor ->
    [blocks] This function has more than { NUMBER($most) } inputs. Put some of them in a list.
   *[text] This function has more than { NUMBER($most) } parameters. Put some of them in an array.
}
limit-imports = More than { NUMBER($most) } libraries import one another in a chain. Join some of them together.
limit-time = { $seconds ->
        [one] I stopped here after { NUMBER($seconds) } second.
       *[other] I stopped here after { NUMBER($seconds) } seconds.
    } Look for a loop that never finishes, or allow more time.
    .measuring = { $seconds ->
        [one] Working out this solid would take more than { NUMBER($seconds) } second, so I stopped.
       *[other] Working out this solid would take more than { NUMBER($seconds) } seconds, so I stopped.
    } Make it of fewer shapes, or allow more time.
limit-calls = { CODE($name) } went more than { NUMBER($most) } calls deep without finishing. Add an { BUILTIN("if") } that tells it when to stop.
limit-stack = These functions call one another too deeply for me. Add an { BUILTIN("if") } that tells them when to stop.
limit-array = { $editor ->
        [blocks] This list would have more than { NUMBER($most) } items.
       *[text] This array would have more than { NUMBER($most) } items.
    } Make it smaller.
limit-string = This text would have more than { NUMBER($most) } letters. Make it shorter.
limit-memory = { $editor ->
        [blocks] This program is keeping more lists and text than I have room for.
       *[text] This program is keeping more arrays and text than I have room for.
    } Make them smaller.
limit-array-nesting = { $editor ->
    [blocks] There are more than { NUMBER($most) } lists inside one another here. Check that no list has been put inside itself.
   *[text] There are more than { NUMBER($most) } arrays inside one another here. Check that no array has been put inside itself.
}
limit-sliders = This program has more than { NUMBER($most) } sliders. Use fewer.
# Ends a run that is being recorded for stepping.
trace-full = This program has more steps than I can keep.
