### The Help dialog.

# A verb, like the two titles after it. The cursor is what the program moves about in 3D.
help-walk = Walk
    .text = Move and turn the cursor. It leaves a path behind it.
help-solidify = Make it solid
    .text = Turn the path into a rod, a slab, a vase or a string of beads.
help-print = Print it
    .text = Press { shell-export } to get a file for a 3D printer. One step is one millimetre.
help-saving = Your work saves by itself, on this device.
# The keys of a keyboard.
help-keys = Keys
help-on-apple = On a Mac or an iPad, press ⌘ in place of Ctrl.
help-everywhere = Everywhere

## Recipes: a few blocks that make one thing. A title also becomes a note in the program, so it is one line.

help-recipes = How do I make…
recipe-hole = A hole
    .advice = Jump to where you want the hole, and drill. It goes right through.
    .add = Add a tag with a hole
recipe-roof = A roof
    .advice = Place the walls, climb to the top of them, and place the roof there.
    .add = Add a house with a roof
recipe-wheel = A wheel
    .advice = Jump up as high as its radius. Roll onto your side, and place a cylinder.
    .add = Add a wheel
recipe-name = A name
    .advice = Climb onto the plate first, or the letters hide inside it. Then type your own name.
    .add = Add a plate with a name
# For a screen reader.
recipe-added = I put the blocks at the end of your program.

## What is written on the keys

help-key-alt = Alt
help-key-ctrl = Ctrl
help-key-delete = Delete
help-key-enter = Enter
help-key-escape = Esc
help-key-shift = Shift
help-key-space = Space
help-key-tab = Tab

## What keys do everywhere

shortcut-next-part = Go to the next part of the screen
shortcut-change-tab = Change tab, or move a divider
shortcut-undo = Undo
shortcut-redo = Redo
shortcut-run = Run again, with new random numbers
shortcut-stop = Stop
shortcut-close = Close a dialog
shortcut-help = Show this help

## What keys do in Blocks. In a right-to-left language, ← opens a drawer.

shortcut-drawers = Go to the drawers. → opens one, and Enter takes a block
shortcut-workspace = Go to the program
shortcut-navigate = Go from block to block, or into one
shortcut-edit = Change a number or a choice, or put a block down
shortcut-move = Move a block with the arrows (with Shift, all below it too)
shortcut-nudge = In a number: one more or one less
shortcut-delete = Remove a block
shortcut-duplicate = Make a copy of a block and those below it
shortcut-copy = Copy or paste
shortcut-tidy-blocks = Tidy
shortcut-menu = Open a block’s menu
shortcut-tooltip = Say what a block does

## What keys do in Text. The caret is where typing goes.

shortcut-complete = Suggest names
shortcut-explain = Explain the word at the caret
shortcut-scrub = Change the number at the caret (with Shift, by ten)
shortcut-find = Find
shortcut-comment = Turn lines into comments, or back
shortcut-indent = Indent less or more
shortcut-tidy-text = Tidy (on a Mac or an iPad, Shift ⌘ F)
shortcut-next-problem = Go to the next problem
shortcut-fix = Mend the problem on this line

## What keys do in the 3D view

shortcut-orbit = Turn the view (with Shift, slide it)
shortcut-zoom = Zoom
shortcut-fit = Fit the model in view
shortcut-look-from = Look in 3D, or from the front, top or side
shortcut-see-through = See through the model
shortcut-wireframe = Show the wireframe
shortcut-ride = Ride with the cursor when stepping
shortcut-next-piece = Pick the next piece, and show what made it
shortcut-next-point = Read out the next point
shortcut-pick = Pick what is in the middle
shortcut-clear = Pick nothing
