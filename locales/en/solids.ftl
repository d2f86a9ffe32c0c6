### Why a path or a solid could not be made. Each id is also the `code` that `--json` reports.
###
### `$name` is the builtin that was running. `$value` is a phrase such as “the number 5”.
### A `[blocks]` variant is for a child who drags blocks, and never shows what to type.

## Limits

limit-vertices = The paths would have more than { NUMBER($most) } points. Try fewer steps.
limit-triangles = The model would have more than { NUMBER($most) } triangles. Try a smaller { BUILTIN("nsides") } or fewer shapes.
limit-distance = This goes more than { NUMBER($most) } mm from the middle. Try smaller numbers.
limit-pushes = { BUILTIN("push") } has saved { NUMBER($most) } places and has no room for more. Give each { BUILTIN("push") } a { BUILTIN("pop") }.
# “grain” is a socket of the blobs block.
limit-samples = { BUILTIN($name) } would have to measure more than { NUMBER($most) } places. Try a bigger grain.
limit-corners = This path has more than { NUMBER($most) } points, too many for { BUILTIN($name) }. Try fewer steps.
limit-crossings = This path crosses itself more than { NUMBER($most) } times, too many for { BUILTIN($name) }. Try fewer steps.
too-tangled = This path has too many lines squeezed together for { BUILTIN($name) } to tell them apart. Try fewer steps.

## Settings

setting-not-number = { BUILTIN($setting) } must be a number, but it is { $value }. { $editor ->
    [blocks] Try setting it to 2.
   *[text] Try { CODE($sample) }.
}
sides-not-whole = { BUILTIN("nsides") } must be a whole number, but it is { $value }. { try-twelve-sides }
too-few-sides = { BUILTIN($name) } needs { BUILTIN("nsides") } to be 3 or more, but it is { NUMBER($sides, useGrouping: 0) }. { try-twelve-sides }
try-twelve-sides = { $editor ->
    [blocks] Try setting it to 12.
   *[text] Try { CODE("nsides = 12") }.
}
not-a-colour = { BUILTIN(".rgb") } must be three numbers for red, green and blue, but it is { $value }. { $editor ->
    [blocks] Try setting it to a list of 1, 0.5 and 0.
   *[text] Try { CODE(".rgb = {1, 0.5, 0}") }.
}
colour-out-of-range = The numbers in { BUILTIN(".rgb") } go from 0 to 1. { $editor ->
    [blocks] If yours go up to 255, divide each of them by 255.
   *[text] If yours go up to 255, divide them like { CODE("{255, 128, 0} // 255") }.
}
negative-radius = { BUILTIN($name) } cannot use a radius of { NUMBER($radius, maximumSignificantDigits: 6, useGrouping: 0) }. Keep the radius at 0 or more.
no-wall = This { BUILTIN("tube") } has no wall, because { BUILTIN(".innerRadius") } is { NUMBER($inner, maximumSignificantDigits: 6, useGrouping: 0) } and { BUILTIN(".radius") } is only { NUMBER($outer, maximumSignificantDigits: 6, useGrouping: 0) }. Make { BUILTIN(".innerRadius") } the smaller one.
setting-too-late = { $setting ->
    [colour] The colour is set too late to change this.
   *[radius] The radius is set too late to change this.
} It only counts for what comes after it, so set it first.

## Arguments

not-positive = { BUILTIN($name) } needs { positive-input } to be more than 0, but it is { NUMBER($amount, maximumSignificantDigits: 6, useGrouping: 0) }. Try a bigger number.
# The socket or setting in “not-positive”. In Blocks, use the words that the block has for it.
positive-input = { $editor ->
    [blocks] { $input ->
        [halflife] { BUILTIN(".halflife") }
        [maxBend] { QUOTE(builtin-dowel.maxBend) }
        [grain] its grain
        [iso] its iso
       *[length] its length
    }
   *[text] { $input ->
        [halflife] { BUILTIN(".halflife") }
        [maxBend] { CODE("maxBend") }
        [grain] { CODE("grain") }
        [iso] { CODE("iso") }
       *[length] { CODE("length") }
    }
}
zero-axis = { BUILTIN($name) } needs a direction, and { CODE("0, 0, 0") } does not point anywhere. Try { CODE("0, 0, 1") }.
not-a-view = { BUILTIN("look") } needs a view, but it got { $value }. { $editor ->
    [blocks] Set a variable to { BUILTIN("view") } first.
   *[text] Save one first with { CODE("v = view") }.
}
not-paths = { $editor ->
    [blocks] { BUILTIN($name) } needs a list of paths, but it found { $value } in there. Save each one by setting a variable to { BUILTIN("path") }.
   *[text] { BUILTIN($name) } needs an array of paths, but it found { $value } in there. Save each one with { CODE("a = path") }.
}
not-a-point = { BUILTIN($name) } needs each point as three numbers, but it got { $value }. { $editor ->
    [blocks] Make each point a list, like 1, 2 and 3.
   *[text] Write a point like { CODE("{1, 2, 3}") }.
}
# A face is a triangle, given by the numbers of its three points.
not-a-face = { BUILTIN("trimesh") } needs each face as three whole numbers, but it got { $value }. { $editor ->
    [blocks] Make each face a list, like 0, 1 and 2.
   *[text] Write a face like { CODE("{0, 1, 2}") }.
}
no-such-vertex = A face uses point { NUMBER($index, useGrouping: 0) }, but { BUILTIN($name) } has { $count ->
    [one] { NUMBER($count) } point
   *[other] { NUMBER($count) } points
}. Remember that the first one is number 0.
empty-name = { BUILTIN("part") } needs a name with something in it. { $editor ->
    [blocks] Try calling it “lid”.
   *[text] Try { CODE("part \"lid\"") }.
}

## Paths

no-path = { BUILTIN($name) } has no path to work with. Use { BUILTIN("move") } or { BUILTIN("moveto") } before it.
path-not-solid = This path is only a line so far. Add { BUILTIN("dowel") }, { BUILTIN("spheres") } or { BUILTIN("extrude") } after it to make it solid.
only-one-point = This makes only one point, so there is no line yet. Start with { BUILTIN("moveto") } { CODE("0, 0, 0") }, and { BUILTIN("move") } after that.
pop-without-push = { BUILTIN("pop") } has no saved place to go back to. Put a { BUILTIN("push") } before it.
needs-flat = { BUILTIN($name) } needs a flat path, and this one is not. Draw it with { BUILTIN("yaw") } and no { BUILTIN("pitch") }.
on-mirror-line = This path lies right on the mirror line, so { BUILTIN($name) } has nothing to copy. Try a different axis.
shrunk-away = { BUILTIN($name) } has shrunk this path until nothing is left. Try a length nearer to 0.

## Making a solid from a path

too-few-corners = { BUILTIN($name) } needs a path with at least 3 corners, but this one has { NUMBER($count) }. Move and turn some more first, and put { BUILTIN($name) } below any loop.
too-few-outlines = { BUILTIN($name) } needs at least 2 paths, but it got { NUMBER($count) }. { $editor ->
    [blocks] Give it a list with one path for the bottom and one for the top.
   *[text] Try { CODE("loft {bottom, top}") }.
}
wrong-count = A { NUMBER($width, useGrouping: 0) } by { NUMBER($height, useGrouping: 0) } { BUILTIN("surface") } needs { NUMBER($needed, useGrouping: 0) } points, but the path has { NUMBER($count, useGrouping: 0) }. Check how many times your loops go round.
narrow-grid = { BUILTIN($name) } needs a grid at least 2 points wide and 2 points high. Try more rows and columns.
flattened = A { BUILTIN("scale") } has squashed this flat, so { BUILTIN($name) } cannot make a solid. Keep every { BUILTIN("scale") } away from 0.
no-inside = This path does not go round anything, so { BUILTIN($name) } has nothing to fill. Try turning between the moves.
not-flat = This path is not flat and passes over itself, so { BUILTIN($name) } cannot fill it. Draw it with { BUILTIN("yaw") } and no { BUILTIN("pitch") }.
axis-in-outline = { BUILTIN($name) } is pulling this shape along its own flat side, so it gets no thicker. For a shape on the floor, try the direction { CODE("0, 0, 1") }.
axis-square-to-outline = { BUILTIN($name) } is spinning this shape like a plate, so it stays flat. For a shape on the floor, try the axis { CODE("0, 1, 0") }.
no-thickness = This shape is flat, so { BUILTIN($name) } has no space to fill. Try moving some of its points up.
one-place = { BUILTIN($name) } made nothing, because its path has only one place in it. Start with { BUILTIN("moveto") }, and then { BUILTIN("move") } somewhere else.
zero-radius = { BUILTIN($name) } made nothing, because the radius is 0. Set { BUILTIN(".radius") } to something bigger before you move.
# `.precision` is a socket of the network block.
steps-too-short = { BUILTIN($name) } made nothing, because its steps are tiny beside its radius. Try a much smaller radius, or longer steps.
    .precision = { BUILTIN($name) } made nothing, because its steps are so short that it counts their ends as one point. Try longer steps, or a bigger precision.
# Far from the origin, numbers are too coarse to hold a thin shape.
too-thin-to-measure = { BUILTIN($name) } made nothing, because it is too thin to measure on a path that goes so far from { CODE("0, 0, 0") }. Keep the path nearer, or make it thicker.
zero-amount = { BUILTIN($name) } made nothing, because its last number is 0, or very nearly. Try a bigger one.
# “iso” and “grain” are sockets of the blobs block.
weak-field = { BUILTIN($name) } made nothing, because it found no place with enough energy. Try a smaller iso or a smaller grain.

## Ready shapes

negative-size = The { primitive-size } of a { BUILTIN($name) } cannot be below 0, but it is { CODE($given) }. Try { CODE($wanted) }.
zero-size = This { BUILTIN($name) } makes nothing, because its { primitive-size } is 0. Try a bigger number.
# The socket in “negative-size” and “zero-size”, as the shape’s block calls it. “top” is the radius at the top.
primitive-size = { $size ->
    [side] side
    [x] x
    [y] y
    [z] z
    [height] height
    [depth] depth
    [width] width
    [length] length
    [thickness] thickness
    [top] top
   *[radius] radius
}
radius-too-round = This { BUILTIN("roundbox") } only has room for a radius of { CODE($most) }, so I used that. Make it thicker for rounder edges.
not-words = { BUILTIN("text") } needs words or a number, but it got { $value }. { try-lettering }
no-letters = This { BUILTIN("text") } makes nothing, because it has no letters. { try-lettering }
try-lettering = { $editor ->
    [blocks] Try giving it your name.
   *[text] Try { CODE("text \"Ada\", 10, 2") }.
}
# `.hidden` is for a character that cannot be seen. `$codePoint` is such as U+0301.
missing-letter = My font has no shape for "{ $letter }", so I cannot make this { BUILTIN("text") }. Try leaving it out.
    .hidden = My font has no shape for the hidden mark { CODE($codePoint) }, so I cannot make this { BUILTIN("text") }. Try leaving it out.
empty-bounds = This solid is empty, so it has no { BUILTIN("bounds") }. Check that you have not carved all of it away.

## Placing and cutting

nothing-to-climb = There is nothing to climb yet, so the cursor stays where it is. Use { BUILTIN("place") } on a shape before it.
nothing-to-cut = There is nothing here yet for { BUILTIN($name) } to cut. Put it after your shapes.
negative-cut = { BUILTIN($name) } cannot use a number below 0, but it got { CODE($given) }. Try { CODE($wanted) }.
zero-cut = { BUILTIN($name) } cuts nothing, because its number is 0. Try a bigger one.
# `.fix` is a button.
turn-ignored = This shape takes no notice of the way that the cursor is turned. Use { BUILTIN("place") } on it, and it will turn with the cursor.
    .fix = Place it
# $place is three numbers.
rotate-bends-move = This goes to { CODE($place) }, because { BUILTIN("rotate") } also turns every place that you go to after it. To turn just one shape, put { BUILTIN("identity") } after that shape.
buried-solid = This shape is completely hidden inside the others, so it adds nothing. Use { BUILTIN("climb") } or { BUILTIN("jump") } before it, or make it bigger.
    .path = This solid is completely hidden inside the others, so it adds nothing. Move its path, or make it bigger.
carves-nothing = This cuts nothing away, because it misses everything that you have made before it. Move it so that it goes into your model.
carves-everything = Nothing is left after this, because the whole model has been cut away. Make the cut smaller, or the model bigger.

## Joining and carving

nothing-to-carve = There is nothing here to carve this out of yet. Make a solid first, and then { BUILTIN("subtract") }.
open-operand = A { BUILTIN("polygon") } or an open { BUILTIN("surface") } has no inside, so it cannot carve or be carved. Try { BUILTIN("extrude") } to give it some thickness.
not-finite = This solid is too big for me to work with. Try smaller numbers.
not-closed = This solid has a gap in its skin, so I cannot tell its inside from its outside.
# Far from the origin, numbers are too coarse to hold a small shape.
too-far = This solid is too small to measure where it is. Make it bigger, or move it nearer to { CODE("0, 0, 0") }.
lighten-model = Most of the work comes from here: make fewer of these, or give them fewer sides.
limit-uniting = { $seconds ->
        [one] Joining all of this would take more than { NUMBER($seconds) } second, so I stopped.
       *[other] Joining all of this would take more than { NUMBER($seconds) } seconds, so I stopped.
    } { lighten-model }
    .memory = Joining all of this would need more than { NUMBER($megabytes) } MB of memory, so I stopped. { lighten-model }
out-of-memory = I ran out of memory as I joined all of this. { lighten-model }
too-complex = This model has too many pieces for me to join. Try fewer solids, or a smaller { BUILTIN("nsides") }.
