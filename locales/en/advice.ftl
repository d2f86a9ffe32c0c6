### Advice for someone who typed a block's words, or another language's, and the buttons that apply it.
###
### In Blocks, such a line is a block of typed text, or an unknown block. The button turns it into real blocks.

## Buttons that change the program. $code is what is put in or taken out.

fix-mend = Mend it for me
fix-change = { $editor ->
    [blocks] { fix-mend }
   *[text] Change it to { CODE($code) }
}
fix-add = { $editor ->
    [blocks] { fix-mend }
   *[text] Add { CODE($code) }
}
fix-take-out = { $editor ->
    [blocks] Take it out
   *[text] Take out { CODE($code) }
}
fix-comment = { $editor ->
    [blocks] Make it a note
   *[text] Make it a comment
}
# Said to a screen reader after one of those buttons.
fix-applied = I changed your program. Undo puts it back.

## A whole message. $reason is one of the habit- messages, and $sample is the child's line in Madeup.

rewrite = { $editor ->
        [blocks] { $reason }
       *[text] { $reason } Write it like this: { CODE($sample) }
    }
    .lines = { $editor ->
        [blocks] { $reason }
       *[text] { $reason } Write it like this:{ "\u000A" }{ CODE($sample) }
    }

## Reasons

habit-nearly = { $editor ->
    [blocks] This was typed in a way that I can't make a block from.
   *[text] That is nearly right.
}
habit-block-words = { $editor ->
    [blocks] These are a block’s words, but they were typed, so they are not a block yet.
   *[text] Those are the words on a block, and text uses shorter ones.
}
habit-other-words = Madeup has its own way to say that.
habit-spelling = I don't know { CODE($name) }, but it is close to a word that I do know.
habit-capitals = I only know { CODE($name) } in small letters.
habit-back = To go backwards, use { BUILTIN("move") } with a negative number.
habit-left = To turn left, use { BUILTIN("yaw") } with a negative angle.
habit-down = To turn downwards, use { BUILTIN("pitch") }.
habit-roll = { BUILTIN("roll") } leans right, or left if its angle is negative.
habit-turn = To turn, use { BUILTIN("yaw") }.
habit-sidestep = { BUILTIN("move") } only goes forward, so turn first, and turn back afterwards.
habit-place = To go to a place, use { BUILTIN("moveto") }.
habit-pen-down = There is no pen: every { BUILTIN("move") } draws. A { BUILTIN("move") } of 0 starts the path right here.
habit-pen-up = There is no pen to lift. Finish your line with { BUILTIN("dowel") }, and use { BUILTIN("jump") } to go somewhere without drawing.
habit-pen-size = A line’s thickness comes from { BUILTIN(".radius") }, which is half of its width.
habit-rod-radius = Each point of a path keeps the { BUILTIN(".radius") } that it was made with, so set that before you move.
habit-at = A shape is made where the cursor is, so use { BUILTIN("jumpto") } first.
habit-flat-shape = Madeup makes solids, so a flat shape needs a little thickness. { BUILTIN($name) } can make this one.
habit-diameter = A round shape takes its radius, which is half of its width.
habit-cuboid = A { BUILTIN("cube") } has one size. For three sizes, use { BUILTIN("cuboid") }.
habit-colour = A colour is set with { BUILTIN(".rgb") }, as amounts of red, green and blue from 0 to 1.
habit-setting = { $editor ->
    [blocks] Use the { BUILTIN($name) } block to set that.
   *[text] That setting is called { BUILTIN($name) }, and is set with { CODE("=") }.
}
habit-assign = { $editor ->
    [blocks] Use the block that sets a variable.
   *[text] A variable is set with its name and { CODE("=") }.
}
habit-compare = { $editor ->
    [blocks] To compare two values, use the block for that.
   *[text] To compare two values, use { CODE("==") }.
}
habit-one-word = A name can't have a space in it.
habit-jump = { BUILTIN("jump") } takes three distances: to the right, forward and up.
habit-repeat = { BUILTIN("repeat") } needs only the number of times.
habit-forever = A model has to be finished, so a loop can't go on for ever. Tell { BUILTIN("repeat") } how many times.
habit-for = Madeup’s { BUILTIN("for") } counts in its own way.
habit-break = A loop can't be left early. Use { BUILTIN("while") }, with a question that says when to go on.
habit-define = A function starts with { BUILTIN("to") }.
habit-end = { $editor ->
    [blocks] This was typed to finish a loop, a choice or a function, but it is not part of one yet.
   *[text] A loop, an { CODE("if") } or a function finishes with just "{ CODE("end") }".
}
habit-body = { $editor ->
    [blocks] This was typed, so it is not a block yet, with its steps inside it.
   *[text] The steps go on their own lines, with no brackets round them, and "{ CODE("end") }" comes after them.
}
habit-colon = { $editor ->
    [blocks] Madeup needs no colon here.
   *[text] Madeup needs no colon here, and "{ CODE("end") }" shows where the steps stop.
}
habit-own-lines = { $editor ->
    [blocks] Each instruction needs a block of its own.
   *[text] Each instruction needs a line of its own.
}
habit-full-stop = An instruction needs no full stop or other mark after it.
habit-brackets = { $editor ->
    [blocks] Each value goes in its own space on the block.
   *[text] Values need no brackets round them.
}
habit-no-equals = An instruction’s values come straight after its name.
habit-name-first = An instruction’s name comes before its values.
habit-name-alone = An instruction starts with its own name.
habit-values-alone = { $editor ->
    [blocks] Each value goes in its own space on the block.
   *[text] I only need the values, in the right order.
}
habit-commas = { $editor ->
    [blocks] Each value goes in its own space on the block.
   *[text] Put a comma between the values.
}
habit-more-values = { BUILTIN($name) } needs more values, so I have chosen some to start with.
habit-print = To show a message, use { BUILTIN("print") }.
habit-join = Use { CODE("+") } to join text and values together.
habit-quotes = { $editor ->
    [blocks] Words go in a text block.
   *[text] Words go in quote marks.
}
habit-input = A program can't stop to ask. Use a { BUILTIN("slider") } for a number that can be changed.
habit-digits = Numbers are written in digits.
habit-number-alone = I only need the number here.
habit-millimetres = { $unit ->
    [metre] Lengths are in millimetres, and a metre is 1,000 of them.
    [inch] Lengths are in millimetres, and an inch is 25.4 of them.
   *[centimetre] Lengths are in millimetres, and a centimetre is 10 of them.
}
habit-needless = { $editor ->
    [blocks] Madeup doesn't need this. A program starts afresh at its first block, and makes its model all at once.
   *[text] Madeup doesn't need this line. A program starts afresh at the top, and makes its model all at once.
}

## Hints

# $sample is code that would do something.
does-nothing =
    .meant = { $editor ->
        [blocks] This block has no effect, because nothing uses its value.
       *[text] This line has no effect, because nothing uses its value. Did you mean { CODE($sample) }?
    }
