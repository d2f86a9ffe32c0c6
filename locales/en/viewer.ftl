### The 3D view.

viewer-name = 3D view
# F, X, N and V are keys, and stay as they are.
viewer-keys = Arrow keys turn it. F fits it. X sees through it. N picks the next piece, and V reads the next point.
viewer-tools = View tools
# A verb: to zoom until the whole model is in view.
viewer-fit = Fit
viewer-zoom-in = Zoom in
viewer-zoom-out = Zoom out
# A noun: the menu of ways to show the model, which are below.
viewer-menu = View
# Said by a screen reader. $choice is one of those ways.
viewer-choice-on = { $choice } is on.
viewer-choice-off = { $choice } is off.
# Makes the model like glass.
viewer-see-through = See through
viewer-wireframe = Wireframe
# The camera follows the cursor from behind.
viewer-ride = Ride along when stepping
# Names the four buttons below, which must be short.
viewer-look-from = Look from
viewer-from-corner = 3D
viewer-from-front = Front
viewer-from-top = Top
viewer-from-side = Side
viewer-find-model = Show my whole model
viewer-no-webgl = This browser cannot show 3D pictures, because WebGL is missing or turned off. You can still build your program, see its size and export it.
viewer-lost = The 3D picture stopped. It will be back in a moment.
viewer-try-again = Try again

## Labels in the picture

# Beside the arc of a turn.
viewer-degrees = { NUMBER($degrees, useGrouping: 0, maximumFractionDigits: 2) }°
# Beside the outline of the model as it was before the last change.
viewer-before = Before

## The key to what is drawn

viewer-grid-spacing = { NUMBER($spacing, maximumSignificantDigits: 6) } mm
viewer-grid-square = Each square of the grid is { viewer-grid-spacing }
# The see-through shape that a lesson asks for.
viewer-legend-ghost = Ghost
# What the model lacks, and what it has too much of.
viewer-legend-missing = Missing
viewer-legend-extra = Extra
# The rim of a gap in a surface.
viewer-legend-open = Open edge

## Said by a screen reader

viewer-nothing = Nothing has been made yet.
# $colours are up to three of those below.
viewer-model = The model is { LIST($colours) }. It is { NUMBER($x, useGrouping: 0, maximumFractionDigits: 8) } mm wide, { NUMBER($y, useGrouping: 0, maximumFractionDigits: 8) } mm deep and { NUMBER($z, useGrouping: 0, maximumFractionDigits: 8) } mm tall.
viewer-pieces = { $count ->
    [1] It is in one piece.
   *[other] It is in { NUMBER($count, useGrouping: 0) } pieces.
}
viewer-buried = { $count ->
    [1] One solid is buried inside it.
   *[other] { NUMBER($count, useGrouping: 0) } solids are buried inside it.
}
viewer-path = { $count ->
    [1] There is a path with one point.
   *[other] There is a path with { NUMBER($count, useGrouping: 0) } points.
}
viewer-plan = { $count ->
    [1] The plan has one line.
   *[other] The plan has { NUMBER($count, useGrouping: 0) } lines.
}
# Also shown beside a point.
viewer-point = x { NUMBER($x, useGrouping: 0, maximumFractionDigits: 8) }, y { NUMBER($y, useGrouping: 0, maximumFractionDigits: 8) }, z { NUMBER($z, useGrouping: 0, maximumFractionDigits: 8) }
viewer-cursor = The cursor is at { viewer-point }.
# Where a shape that is placed next would point its top. $way is a direction of the model.
viewer-cursor-up = { $way ->
    [down] A shape placed there would hang upside down.
    [left] A shape placed there would stick out to the left.
    [right] A shape placed there would stick out to the right.
    [front] A shape placed there would stick out to the front.
    [back] A shape placed there would stick out to the back.
   *[leaning] A shape placed there would lean.
}
viewer-vertex = Point { NUMBER($number, useGrouping: 0) } of { NUMBER($count, useGrouping: 0) }: { viewer-point }.
viewer-made-by = Made by line { NUMBER($line, useGrouping: 0) }: { CODE($code) }
viewer-nothing-there = There is nothing there to pick.

## Colours, as they stand in “The model is red and blue.”

viewer-colour-red = red
viewer-colour-orange = orange
viewer-colour-yellow = yellow
viewer-colour-green = green
viewer-colour-blue = blue
viewer-colour-purple = purple
viewer-colour-pink = pink
viewer-colour-black = black
viewer-colour-grey = grey
viewer-colour-white = white
