### The tools in the 3D view that write the program, and the ruler.

# Names the button that opens the tools. The short name stands on it, and should be a word of the long one.
pointing-menu = Point and build
    .short = Build
pointing-close = Put the tool away
# Enter and Shift are keys.
pointing-keys = Arrow keys aim, and Enter clicks. Shift and arrows turn the view.

## Each tool's name in the menu, and the line that says what to do.

pointing-stand = Stand on a face
    .line = Click a face. The next shape will stand there.
pointing-move = Move a shape
    .line = Click the shape that you want to move.
    .shape = Drag an arrow to move this shape.
    .vertices = Drag a dot to move that corner.
# To draw an outline that is then pulled into a solid.
pointing-extrude = Draw a flat shape
    .line = Click the grid where the first corner goes.
# To draw an outline that is then spun into a solid, such as a vase.
pointing-revolve = Draw a round shape
    .line = Draw one side, by the dashed line. For a cup, come back down inside.
pointing-ruler = Measure
    .first = Click the point to measure from.
    .second = Click the point to measure to.

## Standing on a face

pointing-stood = The cursor is there. Add a shape, or click somewhere else.
    .adding = The cursor is there, and shapes will be added again, not carved. Add a shape.
pointing-no-face = There is nothing to stand on there. Click the model or the floor.

## Moving

# Names an arrow for a screen reader. Right, forward and up are the cursor's.
pointing-arrow = { $axis ->
    [x] Move along x
    [y] Move along y
    [z] Move along z
    [right] Move right
    [forward] Move forward
   *[up] Move up
}
# $point is its coordinates.
pointing-vertex = Corner at { $point }
pointing-handle-keys = Arrow keys move it, and further with Shift. Enter keeps the move, and Escape takes it back.
pointing-moved = Moved { NUMBER($distance, maximumFractionDigits: 3) } mm. Esc puts it back.
pointing-computed = Your program works this place out, so I cannot drag it. I have selected the part to change.
pointing-repeated = A loop or a function puts this here, so I cannot drag it by itself. I have selected the part to change.
pointing-immovable = This has no typed place that I can drag. I have selected the part that makes it.

## Drawing an outline

pointing-outline-next = Click the next corner.
pointing-outline-close = Click more corners, or the first one to finish.
pointing-outline-end = Click more corners, or the last one again to finish.
pointing-take-back = Take back the last corner
pointing-finish = Finish the shape
pointing-no-inside = These corners are in a straight line. Add one to the side.
pointing-edge-on = I cannot see the drawing's grid from here. Turn the view to face it.

## The ruler

pointing-length = { NUMBER($length, maximumFractionDigits: 6) } mm
# The distance, and how much of it lies along each axis.
pointing-measured = { NUMBER($length, maximumFractionDigits: 6) } mm apart: { NUMBER($x, maximumFractionDigits: 6) } along x, { NUMBER($y, maximumFractionDigits: 6) } along y and { NUMBER($z, maximumFractionDigits: 6) } along z.

## When a tool cannot work

pointing-printing = Close the print check first, so that I can see the model as you built it.
pointing-stepping = Finish stepping first, so that I can see the whole model.
pointing-mistake = Your program has a mistake. Mend it first, so that the picture is up to date.
pointing-stopped = The picture is not up to date. Press Run first.
pointing-behind = The picture has just changed. Try that again.
pointing-failed = I could not do that just now, and I have changed nothing. Try again.
pointing-name-taken = I need { BUILTIN($name) } for this, but your program has its own { QUOTE($name) }. Give yours another name.
