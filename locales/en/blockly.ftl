### Those of Blockly's own messages that can be seen or heard here. The rest of an id is Blockly's key.
### Blockly fills in %1 and %2, so it offers no plural forms. Its own translations are a good place to start.

## Menus

blockly-clean-up = { block-editor-tidy }
blockly-collapse-all = Fold up all blocks
blockly-collapse-block = Fold up
blockly-delete-all-blocks = Delete all your blocks? Undo will bring them back.
blockly-delete-block = Delete
blockly-delete-x-blocks = Delete these blocks
blockly-disable-block = Switch off
blockly-duplicate-block = Duplicate
blockly-enable-block = Switch on
blockly-expand-all = Unfold all blocks
blockly-expand-block = Unfold

## Hints for the keyboard. %1 and %2 are keys.

blockly-close = Close
blockly-help-prompt = Press %1 for help on keyboard controls.
blockly-keyboard-nav-block-navigation-hint = Use %1 to navigate inside of blocks.
blockly-keyboard-nav-constrained-move-hint = Use the arrow keys to move, then %1 to accept the position.
blockly-keyboard-nav-copied-hint = Copied. Press %1 to paste.
blockly-keyboard-nav-cut-hint = Cut. Press %1 to paste.
blockly-keyboard-nav-flyout-label-hint = Use the arrow keys to navigate to a block, or press %1 to go to the next heading.
blockly-keyboard-nav-unconstrained-move-hint = Hold %1 and use arrow keys to move freely, then %2 to accept the position.
blockly-keyboard-nav-workspace-navigation-hint = Use the arrow keys to navigate.
blockly-screenreader-hint = Use the arrow keys to navigate. Press %1 to toggle screenreader accessibility mode.
blockly-screenreader-mode-disabled = Screenreader mode is off, press %1 to turn it on
blockly-screenreader-mode-enabled = Screenreader mode is on, press %1 to turn it off

## The names of keys

blockly-alt-key = Alt
blockly-backspace-key = Backspace
blockly-control-key = Control
blockly-delete-key = Delete
blockly-enter-key = Enter
blockly-escape = Escape
blockly-shift-key = Shift
blockly-space-key = Space

## What a screen reader says while a block is moved. %1 and %2 describe blocks.

blockly-announce-cant-scroll-further = Can't scroll further.
blockly-announce-move-after = Moving %1 after %2.
blockly-announce-move-around = Moving %1 around %2.
blockly-announce-move-before = Moving %1 before %2.
blockly-announce-move-canceled = Canceled movement.
blockly-announce-move-inside = Moving %1 inside %2.
# A socket, then its block.
blockly-announce-move-of = %1 of %2
blockly-announce-move-to = Moving %1 to %2.
blockly-announce-move-workspace = Moving %1 on workspace.
blockly-announce-scrolled-down = Scrolled down.
blockly-announce-scrolled-left = Scrolled left.
blockly-announce-scrolled-right = Scrolled right.
blockly-announce-scrolled-up = Scrolled up.

## What a screen reader says of a block. Blockly joins these with commas.

blockly-aria-label-button = button
blockly-aria-label-heading = heading
blockly-aria-type-field-colour = colour
blockly-aria-type-field-dropdown = dropdown
blockly-aria-type-field-grid = grid dropdown
blockly-aria-type-field-image = image
blockly-aria-type-field-input = input
blockly-aria-type-field-number = number
blockly-aria-type-field-text-input = text
# %1 names a body of a block, such as “else”.
blockly-block-label-begin-prefix = Begin %1
blockly-block-label-begin-stack = Begin stack
blockly-block-label-collapsed = collapsed
# A block that holds other blocks.
blockly-block-label-container = container
blockly-block-label-disabled = disabled
blockly-block-label-has-branches = has %1 branches
blockly-block-label-has-input = has input
blockly-block-label-has-inputs = has inputs
blockly-block-label-replaceable = replaceable
# %1 is how many blocks the stack has.
blockly-block-label-stack-blocks = %1 stack blocks
blockly-block-label-statement = statement
blockly-block-label-toolbox-category = %1 category
blockly-block-label-value = value
blockly-current-block-announcement = Current block: %1
blockly-field-label-edit-prefix = Edit %1
blockly-field-label-empty = empty
blockly-field-label-option-index = Option %1
blockly-input-label-empty = Empty
# %1 names a body of a block, such as “else”.
blockly-input-label-end-statement = End %1
blockly-input-label-index = input %1
blockly-input-label-statement = statement position
blockly-input-label-value = value position
blockly-no-parent-announcement = Current block has no parent
blockly-parent-blocks-announcement = Parent blocks: %1

## What a screen reader says of the workspace and its bin

blockly-aria-label-trash-empty = Trash, currently empty
blockly-open-trash = Open trash
# Here and in the next two, %2 is always empty.
blockly-workspace-contents-blocks-many = %1 stacks of blocks%2 in workspace.
blockly-workspace-contents-blocks-one = One stack of blocks%2 in workspace.
blockly-workspace-contents-blocks-zero = No blocks%2 in workspace.
blockly-workspace-label-1-stack = 1 stack of blocks
# %1 is the name of a drawer.
blockly-workspace-label-flyout-workspace = %1 blocks
blockly-workspace-label-many-stacks = %1 stacks of blocks
blockly-workspace-label-plain = Blocks workspace.
blockly-workspace-roledescription = workspace
