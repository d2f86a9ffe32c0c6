### Mistakes in how a line is written. A message's id is the code that the library gives.
###
### In Blocks these appear only on a block that holds typed text, which the child mends by typing. So keywords are
### shown as they are typed, with CODE, and advice on what to type suits both editors.

## Signs

# $advice is one of the sign-advice messages.
stray-character = I don't understand the { CODE($sign) } here. { $advice }
    .invisible = I don't understand an invisible character here. { sign-advice-remove }
sign-advice-remove = Try taking it out.
sign-advice-comment = Start a comment with { CODE("--") } instead.
sign-advice-quotes = Put text in double quotes, like "hello".
sign-advice-semicolon = Give each instruction its own line instead.
sign-advice-power = Use { CODE("^") } for a power.
sign-advice-multiply = Use { CODE("*") } to multiply.
sign-advice-divide = Use { CODE("//") } to divide.
sign-advice-and = Use the word { CODE("and") } instead.
sign-advice-not = Use the word { CODE("not") }, or { CODE("!=") } for “is not equal to”.
sign-advice-instead = Use { CODE($sign) } instead.
sign-advice-degrees = Angles are always in degrees, so just take it out.
unclosed-string = This text starts with a quote mark but never finishes. Add a " at the end of it.
unclosed-comment = This long comment starts with { CODE("---") } but never finishes. Add another { CODE("---") } after it.
huge-number = This number is too big for me. Try a smaller one.

## Something missing, or left over. $text is what came, and $last is what came before it.

missing-value = Something is missing after { CODE($last) }. Put a value there, such as a number.
    .comma = Something is missing after this comma. Put a value there, such as a number.
bad-start = A line can't start with { CODE($text) }. Does it belong on the line before?
leftover = I didn't expect { CODE($text) } after { CODE($last) }. Take it out, or move it to a new line.
two-statements = I found two instructions on one line. Move { CODE($text) } to a new line.
missing-comma = I found { CODE($last) } and { CODE($text) } with nothing between them. Put a comma between the values.
# After a number came a unit, such as mm.
unit = I only need the number here. Take out the word { CODE($text) }.
# The child copied a block's words: $apart is "move to", and $joined is "moveto".
split-name = In text, { CODE($apart) } is one word. Write { CODE($joined) }.
set-to = In text, a variable is set with { CODE("=") }. Write it like this: { CODE($sample) }
step-word = I don't know { CODE("step") }. Use { CODE("by") } to give a loop its step.
missing-times = { CODE($last) } is squashed against { CODE($text) }. To multiply, put { CODE("*") } between them.
cannot-assign = { $editor ->
        [blocks] Only a name or an item of a list can go before { CODE("=") }.
       *[text] Only a name or an item of an array can go before { CODE("=") }.
    } To compare two things, use { CODE("==") }.
# $sign is such as +=, and $sample such as "x = x + 1".
compound-assignment = I don't understand { CODE($sign) }. Write it out in full, like { CODE($sample) }.

## Brackets

unclosed-bracket = This { CODE($open) } is never closed. Add a { CODE($close) } to match it.
unopened-bracket = This { CODE($close) } has nothing to close. Take it out, or add its partner.
square-array = { $editor ->
    [blocks] Square brackets pick an item from a list. To make a list, use curly ones, like { CODE("{1, 2, 3}") }.
   *[text] Square brackets pick an item from an array. To make an array, use curly ones, like { CODE("{1, 2, 3}") }.
}
nested-pipes = One { CODE("|…|") } can't go inside another. Use { CODE("abs") } for the inner one.
brackets-round-arguments = { CODE($name) } doesn't need brackets round its values. Take out the { CODE("(") } and the { CODE(")") }.
brackets-round-parameters = Parameters don't go in brackets. Write them after the name, like: { CODE($sample) }
stray-hole = A { CODE("?") } can only stand in for a value that you give to a function. Put a real value here.
reference-needs-name = An { CODE("@") } needs the name of a function after it, like { CODE("@double") }.

## Loops, choices, functions and imports

missing-end = This "{ CODE($keyword) }" never finishes. Add "{ CODE("end") }" on a new line after its last instruction.
stray-closer = { $keyword ->
        [else] This "{ CODE("else") }" has no { CODE("if") } to belong to.
        [around] This "{ CODE("around") }" has no { CODE("repeat") } to belong to.
       *[end] This "{ CODE("end") }" has no loop, { CODE("if") } or function to belong to.
    } Try taking it out.
cramped-loop = This { CODE($keyword) } has an instruction on its own line, so it stops there and its { CODE("end") } is left over. Move that instruction to the next line.
closer-on-line = I didn't expect { CODE($keyword) } on this line. Take it out, or give it a line of its own.
if-needs-then = I need to know where the question of this { CODE("if") } stops. Put { CODE("then") } after it, or start a new line.
for-needs-range = I don't know what { CODE($name) } should count through. Try: { CODE($upTo) }, or: { CODE($range) }
two-steps = This loop already gets its step from its first two numbers. Take out the { CODE("by") }.
needs-name = { $keyword ->
    [for] This { CODE("for") } needs a name to count with. Try: { CODE("for i to 10") }
   *[to] This { CODE("to") } needs a name for your new function. Try: { CODE("to square") }
}
keyword-as-name = { CODE($keyword) } is one of Madeup's own words, so it can't be a name. Choose another.
capital-keyword = I don't know { CODE($text) }. Did you mean { CODE($keyword) }, in small letters?
# $owner is the name of the child's function.
parameter-needs-name = Each parameter of { CODE($owner) } must be a name. Try: { CODE($sample) }
repeated-parameter = { CODE($owner) } has two parameters called { CODE($name) }. Give one of them another name.
import-needs-alias = This library needs a short name after { CODE("as") }. Try: { CODE($sample) }
