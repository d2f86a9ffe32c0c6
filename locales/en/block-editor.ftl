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
