### Mistakes in how a line is written. A message's id is the code that the library gives.
###
### In Blocks these appear on a block that holds typed text. There they quote what was typed with CODE, but name
### blocks by their own words, and never speak of lines.

## Signs

# $advice is one of the sign-advice messages.
stray-character = I don't understand the { CODE($sign) } here. { $advice }
    .invisible = I don't understand an invisible character here. { sign-advice-remove }
sign-advice-remove = Try taking it out.
sign-advice-comment = { $editor ->
    [blocks] Use a note block for a note.
   *[text] Start a comment with { CODE("--") } instead.
}
sign-advice-quotes = { $editor ->
    [blocks] Use a text block for words.
   *[text] Put text in double quotes, like "hello".
}
sign-advice-semicolon = { $editor ->
    [blocks] Give each instruction its own block instead.
   *[text] Give each instruction its own line instead.
}
sign-advice-power = { $editor ->
    [blocks] Use the block for sums, and choose “{ operator-power }”.
   *[text] Use { CODE("^") } for a power.
}
sign-advice-multiply = { $editor ->
    [blocks] Use the block for sums, and choose ×.
   *[text] Use { CODE("*") } to multiply.
}
sign-advice-divide = { $editor ->
    [blocks] Use the block for sums, and choose ÷.
   *[text] Use { CODE("//") } to divide.
}
sign-advice-and = { $editor ->
    [blocks] Use the { BUILTIN("and") } block instead.
   *[text] Use the word { CODE("and") } instead.
}
sign-advice-not = { $editor ->
    [blocks] Use the { BUILTIN("not") } block instead.
   *[text] Use the word { CODE("not") }, or { CODE("!=") } for “is not equal to”.
}
sign-advice-instead = { $editor ->
    [blocks] Use the block that compares two values.
   *[text] Use { CODE($sign) } instead.
}
sign-advice-degrees = Angles are always in degrees, so just take it out.
unclosed-string = This text starts with a quote mark but never finishes. Add a " at the end of it.
unclosed-comment = { $editor ->
    [blocks] This note was started and never finished, so it takes in everything after it. Use a note block instead.
   *[text] This long comment starts with { CODE("---") } but never finishes. Add another { CODE("---") } after it.
}
huge-number = This number is too big for me. Try a smaller one.

## Something missing, or left over. $text is what came, and $last is what came before it.

missing-value = Something is missing after { CODE($last) }. Put a value there, such as a number.
    .comma = Something is missing after this comma. Put a value there, such as a number.
bad-start = { $editor ->
    [blocks] An instruction can't start with { CODE($text) }. Does it belong in the block above?
   *[text] A line can't start with { CODE($text) }. Does it belong on the line before?
}
leftover = { $editor ->
    [blocks] I didn't expect { CODE($text) } after { CODE($last) }. Take it out, or give it a block of its own.
   *[text] I didn't expect { CODE($text) } after { CODE($last) }. Take it out, or move it to a new line.
}
two-statements = { $editor ->
    [blocks] There are two instructions in this block. Give { BUILTIN($text) } a block of its own.
   *[text] I found two instructions on one line. Move { CODE($text) } to a new line.
}
missing-comma = I found { CODE($last) } and { CODE($text) } with nothing between them. Put a comma between the values.
# After a number came a unit, such as mm.
unit = I only need the number here. Take out the word { CODE($text) }.
# The child copied a block's words: $apart is "move to", and $joined is "moveto".
split-name = { $editor ->
    [blocks] These words were typed, so they are not a block yet. Use the { BUILTIN($joined) } block.
   *[text] In text, { CODE($apart) } is one word. Write { CODE($joined) }.
}
set-to = { $editor ->
    [blocks] These words were typed, so they are not a block yet. Use the block that sets a variable.
   *[text] In text, a variable is set with { CODE("=") }. Write it like this: { CODE($sample) }
}
step-word = { $editor ->
    [blocks] I don't know { CODE("step") }. Use the { BUILTIN("for") } block, and add { BUILTIN("by") } to it.
   *[text] I don't know { CODE("step") }. Use { CODE("by") } to give a loop its step.
}
missing-times = { CODE($last) } is squashed against { CODE($text) }. To multiply, put { CODE("*") } between them.
cannot-assign = { $editor ->
    [blocks] Only a variable or an item of a list can be set. To compare two values, use the block for that.
   *[text] Only a name or an item of an array can go before { CODE("=") }. To compare two things, use { CODE("==") }.
}
# $sign is such as +=, and $sample such as "x = x + 1".
compound-assignment = { $editor ->
    [blocks] I don't understand { CODE($sign) }. Use the block that sets a variable, with a sum in it.
   *[text] I don't understand { CODE($sign) }. Write it out in full, like { CODE($sample) }.
}

## Brackets

unclosed-bracket = This { CODE($open) } is never closed. Add a { CODE($close) } to match it.
unopened-bracket = This { CODE($close) } has nothing to close. Take it out, or add its partner.
square-array = { $editor ->
    [blocks] Square brackets pick an item from a list. To make a list, use a list block.
   *[text] Square brackets pick an item from an array. To make an array, use curly ones, like { CODE("{1, 2, 3}") }.
}
nested-pipes = { $editor ->
    [blocks] One { CODE("|…|") } can't go inside another. Use the { BUILTIN("abs") } block.
   *[text] One { CODE("|…|") } can't go inside another. Use { CODE("abs") } for the inner one.
}
brackets-round-arguments = { $editor ->
    [blocks] { BUILTIN($name) } was typed with brackets round its values. Use its block, which has a space for each value.
   *[text] { CODE($name) } doesn't need brackets round its values. Take out the { CODE("(") } and the { CODE(")") }.
}
brackets-round-parameters = { $editor ->
    [blocks] A function’s inputs don't go in brackets. Use a { BUILTIN("to") } block, and add inputs to it.
   *[text] Parameters don't go in brackets. Write them after the name, like: { CODE($sample) }
}
stray-hole = A { CODE("?") } can only stand in for a value that you give to a function. Put a real value here.
reference-needs-name = { $editor ->
    [blocks] An { CODE("@") } needs the name of a function. Use the block that hands over one of your functions as a value.
   *[text] An { CODE("@") } needs the name of a function after it, like { CODE("@double") }.
}

## Loops, choices, functions and imports

missing-end = { $editor ->
    [blocks] This { BUILTIN($keyword) } was typed without saying where it stops, so it is not a block yet.
   *[text] This "{ CODE($keyword) }" never finishes. Add "{ CODE("end") }" on a new line after its last instruction.
}
stray-closer = { $editor ->
        [blocks] { $keyword ->
            [else] This { BUILTIN("else") } is not part of an { BUILTIN("if") } block.
            [around] This { BUILTIN("around") } is not part of a { BUILTIN("repeat") } block.
           *[end] This { BUILTIN("end") } is left over: a block shows where it stops by its shape.
        }
       *[text] { $keyword ->
            [else] This "{ CODE("else") }" has no { CODE("if") } to belong to.
            [around] This "{ CODE("around") }" has no { CODE("repeat") } to belong to.
           *[end] This "{ CODE("end") }" has no loop, { CODE("if") } or function to belong to.
        }
    } Try taking it out.
cramped-loop = { $editor ->
    [blocks] This { BUILTIN($keyword) } was typed with its first instruction beside it, so the others are not inside it.
   *[text] This { CODE($keyword) } has an instruction on its own line, so it stops there and its { CODE("end") } is left over. Move that instruction to the next line.
}
closer-on-line = { $editor ->
    [blocks] I didn't expect { CODE($keyword) } in this block. Take it out.
   *[text] I didn't expect { CODE($keyword) } on this line. Take it out, or give it a line of its own.
}
if-needs-then = { $editor ->
    [blocks] I need to know where the question of this { BUILTIN("if") } stops. Use an { BUILTIN("if") } block, which has a space for it.
   *[text] I need to know where the question of this { CODE("if") } stops. Put { CODE("then") } after it, or start a new line.
}
for-needs-range = { $editor ->
    [blocks] I don't know how { CODE($name) } should count. Use a { BUILTIN("for") } block.
   *[text] I don't know what { CODE($name) } should count through. Try: { CODE($upTo) }, or: { CODE($range) }
}
two-steps = { $editor ->
    [blocks] This loop already gets its step from its first two numbers, so it needs no { BUILTIN("by") }.
   *[text] This loop already gets its step from its first two numbers. Take out the { CODE("by") }.
}
needs-name = { $editor ->
    [blocks] This { BUILTIN($keyword) } needs a name. Use its block, which has a space for one.
   *[text] { $keyword ->
        [for] This { CODE("for") } needs a name to count with. Try: { CODE("for i to 10") }
       *[to] This { CODE("to") } needs a name for your new function. Try: { CODE("to square") }
    }
}
keyword-as-name = { CODE($keyword) } is one of Madeup's own words, so it can't be a name. Choose another.
capital-keyword = { $editor ->
    [blocks] I don't know { CODE($text) } with a capital letter. Did you mean { BUILTIN($keyword) }?
   *[text] I don't know { CODE($text) }. Did you mean { CODE($keyword) }, in small letters?
}
# $owner is the name of the child's function.
parameter-needs-name = { $editor ->
    [blocks] Each input of { CODE($owner) } must be a name. Use a { BUILTIN("to") } block, and add inputs to it.
   *[text] Each parameter of { CODE($owner) } must be a name. Try: { CODE($sample) }
}
repeated-parameter = { $editor ->
    [blocks] { CODE($owner) } has two inputs called { CODE($name) }. Give one of them another name.
   *[text] { CODE($owner) } has two parameters called { CODE($name) }. Give one of them another name.
}
import-needs-alias = { $editor ->
    [blocks] This library needs a short name. Use an { BUILTIN("import") } block.
   *[text] This library needs a short name after { CODE("as") }. Try: { CODE($sample) }
}
