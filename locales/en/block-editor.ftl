### The block editor, round its blocks.

block-editor-tools = Block tools
# Names, for a screen reader, the part of the page that holds whatever pops up.
block-editor-popups = Menus and fields of blocks
block-editor-search = Find a block
block-editor-found = { $count ->
    [one] { NUMBER($count) } block found
   *[other] { NUMBER($count) } blocks found
}
block-editor-none-found = No block has that name.
block-editor-level = Which blocks to offer
    .first = First blocks
    .more = More blocks
    .all = All blocks
block-editor-tidy = Tidy the blocks
block-editor-zoom-in = Make the blocks bigger
block-editor-zoom-out = Make the blocks smaller
block-editor-loading = Building your blocks…
# Over each stack of blocks, to show the order in which they run.
block-editor-stack = Stack { NUMBER($number, useGrouping: 0) }
block-editor-empty = Open a drawer, then drag a block here.
# $reason is a whole sentence, which names the limit.
block-editor-too-big = { $reason } That is too big to show as blocks, so it stays as text. Nothing is lost.
block-editor-failed = Something went wrong while drawing the blocks, so the program stays as text. Nothing is lost.
block-editor-deleted = { $count ->
    [one] You deleted { NUMBER($count) } block.
   *[other] You deleted { NUMBER($count) } blocks.
}
block-editor-picture = Blocks for this program: { CODE($source) }

## A picture of some blocks, for a slide or a worksheet

block-picture-copied = I copied a picture of the blocks. Paste it into a slide or a document.
# Follows a sentence that says that a file is being downloaded.
block-picture-not-copied = This browser would not let me copy the picture, so put that file in your slide.
# The name of the picture's file.
block-picture-file = Blocks
block-picture-too-big = These blocks are too big for one picture. Copy one stack at a time, or fold some up.

## What is typed into a number. $typed is what was typed. The units mm, cm and in are the same in every language.

# $reason is one of the messages below.
typed-number-refused = { $reason } I kept the number that was there.
typed-number-empty = This space needs a number.
typed-number-unreadable = I cannot read { QUOTE($typed) } as a number. Type one like { CODE("12") }, { CODE("2.5") } or { CODE("1/2") }, or drop a block in its place.
typed-number-sum = { QUOTE($typed) } is a sum. Type its answer, or build it from the maths blocks.
typed-number-two-readings = { QUOTE($typed) } could mean { CODE($large) } or { CODE($small) }. Type the one that you mean.
typed-number-over-zero = { QUOTE($typed) } divides by 0, which has no answer.
typed-number-too-big = { QUOTE($typed) } is too big a number.
typed-number-wants-angle = This is an angle, so it cannot be { QUOTE($typed) }. Type it in degrees, like { CODE("90") }.
typed-number-wants-count = This number says how many, so it cannot be { QUOTE($typed) }. Type it with no unit, like { CODE("4") }.
typed-number-wants-length = I cannot use { QUOTE($typed) } here. A length can be in { CODE("mm") }, { CODE("cm") } or { CODE("in") }, like { CODE("2 cm") }.

## Dialogs

# Of a variable.
block-editor-name = Name
block-editor-name-taken = That name is taken, so it will be called { CODE($name) }.
# The dialog for a long note. `.label` is on its text box.
block-editor-paragraph = Change the words
    .label = Words

## Tooltips

block-help-empty-socket = This block has an empty space. Put a value in it.
block-help-loose = This block is not plugged into anything, so it does nothing.
block-help-example = For example:

## Menus. More of their items are in blockly.ftl.

block-menu-undo = Undo
block-menu-redo = Redo
block-menu-copy = Copy
block-menu-picture = Copy as a picture
block-menu-paste = Paste
block-menu-explain = What does this do?
# The part of a “repeat” block that is done between the turns.
block-menu-around =
    .more = Add an “in between” part
    .fewer = Remove the “in between” part
# The default of a function's input.
block-menu-default =
    .more = Give it a usual value
    .fewer = Remove its usual value
