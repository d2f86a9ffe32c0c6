### The words of Madeup's builtins, settings and keywords.
###
### `builtin-NAME` is the block's short name, as another message would mention it.
### `.label` is what the block says. Each placeable is a socket: move them as you like, but keep every one.
### `.help` is one sentence for a ten-year-old. Blocks says "list" where Text says "array".
### Any other attribute of a builtin is the label of an optional socket, which folds out of the block.
### Where a builtin has several blocks, the id of each ends with the names of its sockets.

## Moving

builtin-move = move
    .label = move { $length }
    .help = Walks straight ahead and adds the place it reaches to the path.
builtin-moveto = move to
builtin-moveto-x-y-z =
    .label = move to x { $x } y { $y } z { $z }
    .help = Goes straight to a place and adds it to the path.
builtin-moveto-x-y =
    .label = move to x { $x } y { $y }
    .help = Goes straight to a place on the floor and adds it to the path.
builtin-moveto-position =
    .label = move to point { $position }
    .help = { $editor ->
        [blocks] Goes straight to the place in a list and adds it to the path.
       *[text] Goes straight to the place in an array and adds it to the path.
    }
# Yaw, pitch and roll are an aeroplane’s three ways to turn. Yaw turns left or right.
builtin-yaw = yaw
    .label = yaw { $degrees }
    .help = Turns right by this many degrees, or left if the number is below 0.
# Tips the nose up or down.
builtin-pitch = pitch
    .label = pitch { $degrees }
    .help = Tips the nose down by this many degrees, or up if the number is below 0.
# Leans to one side.
builtin-roll = roll
    .label = roll { $degrees }
    .help = Leans over to the right by this many degrees, still facing the same way.
builtin-straighten = straighten up
    .label = straighten up
    .help = Undoes every turn, so that the cursor faces as it did at the start, and stays where it is.
builtin-jump = jump
    .label = jump right { $right } forward { $forward } up { $up }
    .help = Moves the cursor without drawing; numbers below 0 go left, back and down.
builtin-jumpto = jump to
builtin-jumpto-x-y-z =
    .label = jump to x { $x } y { $y } z { $z }
    .help = Puts the cursor at a place, without drawing.
builtin-jumpto-x-y =
    .label = jump to x { $x } y { $y }
    .help = Puts the cursor at a place on the floor, without drawing.
builtin-jumpto-position =
    .label = jump to point { $position }
    .help = { $editor ->
        [blocks] Puts the cursor at the place in a list, without drawing.
       *[text] Puts the cursor at the place in an array, without drawing.
    }
builtin-home = go home
    .label = go home
    .help = Goes back to the first point of the path, which closes it.
builtin-polarto = move to distance
    .label = move to distance { $radius } at angle { $angle }
    .help = Goes to a place on a circle, measuring the angle anticlockwise from the x axis.
    .origin = origin
builtin-movex = move transformed
    .label = move { $length } transformed
    .help = Walks straight ahead, and then shifts, turns and scales the place it reaches.
# As on a stack: push saves, and pop brings back.
builtin-push = push
    .label = push (save my place)
    .help = Saves where the cursor is, which way it faces and the transform, for { BUILTIN("pop") } to bring back.
builtin-pop = pop
    .label = pop (jump back)
    .help = Jumps back to what the last { BUILTIN("push") } saved, without adding to the path.
builtin-where = where I am
    .label = where I am
    .help = The place of the cursor, as { CODE("{x, y, z}") }.
builtin-forward = my forward
    .label = my forward
    .help = The way the cursor faces, as { CODE("{x, y, z}") }.
# The direction, not “correct”.
builtin-right = my right
    .label = my right
    .help = The way to the right of the cursor, as { CODE("{x, y, z}") }.
builtin-up = my up
    .label = my up
    .help = The way out of the top of the cursor, as { CODE("{x, y, z}") }.
# The way that the cursor is turned.
builtin-view = my view
    .label = my view
    .help = Which way the cursor is turned, to keep in a variable and give to { BUILTIN("look") } later.
builtin-look = look along
    .label = look along { $camera }
    .help = Turns the cursor back to a view that you saved.

## Solidifiers

# A solid rod. A dowel, like the other solidifiers, is made from the path.
builtin-dowel = dowel
    .label = dowel
    .help = Makes a solid rod along the path.
    .maxBend = max bend
    .twist = twist
builtin-extrude = extrude
builtin-extrude-x-y-z-length =
    .label = extrude along x { $x } y { $y } z { $z } by { $length }
    .help = Fills in the shape that the path goes round, and pulls it out to make it thick.
builtin-extrude-axis-length =
    .label = extrude along { $axis } by { $length }
    .help = { $editor ->
        [blocks] Fills in the shape that the path goes round, and pulls it along the direction in a list.
       *[text] Fills in the shape that the path goes round, and pulls it along the direction in an array.
    }
builtin-revolve = revolve
builtin-revolve-x-y-z-degrees =
    .label = revolve around x { $x } y { $y } z { $z } by { $degrees }
    .help = Spins the shape that the path goes round about an axis, like clay on a wheel.
builtin-revolve-axis-degrees =
    .label = revolve around { $axis } by { $degrees }
    .help = { $editor ->
        [blocks] Spins the shape that the path goes round about the axis in a list.
       *[text] Spins the shape that the path goes round about the axis in an array.
    }
builtin-spheres = spheres
    .label = spheres
    .help = Puts a ball at every point of the path.
builtin-dots = { builtin-spheres }
builtin-sphere = sphere
    .label = sphere
    .help = Puts a ball at every point of the path.
builtin-sphere-radius =
    .label = sphere with radius { $radius }
    .help = Makes a ball; without { BUILTIN("place") }, its middle is at the cursor.
# An older name for “spheres”. With two vectors it is the dot product.
builtin-dot = dot
    .label = dot
    .help = Puts a ball at every point of the path.
builtin-dot-a-b =
    .label = dot product of { $a } and { $b }
    .help = Multiplies two vectors item by item and adds up the answers.
builtin-boxes = boxes
    .label = boxes
    .help = Puts a cube at every point of the path.
builtin-box = { builtin-boxes }
builtin-tube = tube
    .label = tube
    .help = Makes a hollow pipe along the path.
    .maxBend = max bend
    .twist = twist
# Metaballs. The grain is the size of the sampling grid, and iso the level at which the surface lies.
builtin-blobs = blobs
    .label = blobs with grain { $grain } and iso { $iso }
    .help = Puts a soft ball at every point of the path, and melts near ones together; a smaller grain is smoother.
builtin-polygon = polygon
    .label = polygon
    .help = Fills in the shape that the path goes round with a flat sheet, too thin to print.
    .flip = flip
builtin-surface = surface
    .label = surface { $width } points wide and { $height } high
    .help = Stretches a sheet over a path that visits a grid row by row; if all its edges meet, it is solid.
# As in boatbuilding and CAD: a skin through several outlines.
builtin-loft = loft
    .label = loft through { $paths }
    .help = { $editor ->
        [blocks] Makes a solid that changes shape from each path in a list to the next; a point makes a tip.
       *[text] Makes a solid that changes shape from each path in an array to the next; a point makes a tip.
    }
builtin-network = network
    .label = network of { $paths } with radius { $radius }
    .help = { $editor ->
        [blocks] Makes a rod along each path in a list, with a joint wherever two paths share a point.
       *[text] Makes a rod along each path in an array, with a joint wherever two paths share a point.
    }
    .precision = precision
builtin-trimesh = mesh of points
    .label = mesh of points { $vertices } and faces { $faces }
    .help = Builds a shape from points and triangles, where each triangle names three of the points by number.

## Transforms

# To shift in space. It has nothing to do with languages.
builtin-translate = translate
builtin-translate-x-y-z =
    .label = translate x { $x } y { $y } z { $z }
    .help = Shifts the places you go to with { BUILTIN("moveto") } from now on, and the solids you make.
builtin-translate-offset =
    .label = translate by { $offset }
    .help = { $editor ->
        [blocks] Shifts what you make from now on by the x, y and z in a list.
       *[text] Shifts what you make from now on by the x, y and z in an array.
    }
builtin-rotate = rotate
builtin-rotate-x-y-z-degrees =
    .label = rotate around x { $x } y { $y } z { $z } by { $degrees }
    .help = Turns what you make from now on, and the places that you go to with { BUILTIN("moveto") }, around an axis through the origin.
builtin-rotate-axis-degrees =
    .label = rotate around { $axis } by { $degrees }
    .help = { $editor ->
        [blocks] Turns what you make from now on around the axis in a list.
       *[text] Turns what you make from now on around the axis in an array.
    }
# A verb: to make bigger or smaller.
builtin-scale = scale
builtin-scale-x-y-z =
    .label = scale x { $x } y { $y } z { $z }
    .help = Stretches what you make from now on, by a different amount along each axis.
builtin-scale-factors =
    .label = scale by each of { $factors }
    .help = { $editor ->
        [blocks] Stretches what you make from now on by the x, y and z in a list.
       *[text] Stretches what you make from now on by the x, y and z in an array.
    }
builtin-scale-factor =
    .label = scale by { $factor }
    .help = Makes what you make from now on this many times as big.
builtin-identity = clear the transform
    .label = clear the transform
    .help = Undoes every { BUILTIN("translate") }, { BUILTIN("rotate") } and { BUILTIN("scale") }.
builtin-reframe = measure from the cursor
    .label = measure from the cursor
    .help = Makes { BUILTIN("moveto") } measure from the cursor: x is to its right, y is above it and z is ahead.
# A copy.
builtin-echo = echo
builtin-echo-solid =
    .label = echo solid { $solid }
    .help = Gives a copy of a solid, shifted, turned and scaled by the transform.
builtin-echo-path =
    .label = echo path { $path }
    .help = Gives a copy of a path, shifted, turned and scaled by the transform.
builtin-transform = transformed
builtin-transform-solid =
    .label = transformed solid { $solid }
    .help = Gives a copy of a solid, shifted, turned and scaled by the transform.
builtin-transform-path =
    .label = transformed path { $path }
    .help = Gives a copy of a path, shifted, turned and scaled by the transform.
builtin-distort = distort
    .label = distort with { $function } solid { $solid }
    .help = Moves each point of a solid to the place that your function gives for its x, y and z.

## Paths

builtin-forget = forget the path
    .label = forget the path
    .help = Throws the path away, so that you can start a new one.
builtin-path = the path
    .label = the path
    .help = Picks up the path so that you can keep it in a variable, and starts a new one.
builtin-reverse = reverse the path
    .label = reverse the path
    .help = Puts the points of the path in the opposite order.
# A verb.
builtin-center = centre
    .label = centre the path
    .help = Slides the path so that its middle is at 0, 0, 0.
builtin-center-path =
    .label = centred path { $path }
    .help = Gives a copy of a path, slid so that the average of its points is at 0, 0, 0.
builtin-center-solid =
    .label = centred solid { $solid }
    .help = Gives a copy of a solid, slid so that its middle is at 0, 0, 0.
builtin-coalesce = merge points
    .label = merge points closer than { $threshold }
    .help = Drops each point of the path that is this close to the one before.
builtin-mirror = mirror the path
    .label = mirror the path about { $axis }
    .help = Gives the path followed by its reflection, so that you only have to draw half.
    .path = path
    .pivot = pivot
builtin-dilate = grow
    .label = grow { $path } by { $length }
    .help = Gives a flat outline with every side pushed outward, or inward if the length is below 0.
builtin-fracture = split into steps
    .label = split into steps of { $length } path { $path }
    .help = Gives a path with extra points, so that no step is longer than this.
# A line to cut or draw on a flat plan.
builtin-line = keep as line
    .label = keep as line { $name }
    .help = Keeps the path as a named line on a flat plan, for paper or a laser cutter.
builtin-guide = keep as guide
    .label = keep as guide { $name }
    .help = Keeps the path as a helping line on a flat plan, to measure or fold along.

## The model

builtin-subtract = start carving
    .label = start carving
    .help = Makes the solids after this carve holes in what you have made so far.
builtin-add = stop carving
    .label = stop carving
    .help = Goes back to adding solids to the model, after { BUILTIN("subtract") }.
# A named share of the model.
builtin-part = start part
    .label = start part { $name }
    .help = Puts the solids after this into a named part, which you can hide or export by itself.

## Ready shapes

builtin-cube = cube
    .label = cube with side { $side }
    .help = Makes a cube; without { BUILTIN("place") }, its middle is at the cursor.
builtin-cuboid = cuboid
    .label = cuboid x { $x } y { $y } z { $z }
    .help = Makes a brick of these three sizes; without { BUILTIN("place") }, its middle is at the cursor.
builtin-cylinder = cylinder
    .label = cylinder with height { $height } radius { $radius }
    .help = Makes a round pillar that stands on the cursor.
    .top = top
builtin-cone = cone
    .label = cone with height { $height } radius { $radius }
    .help = Makes a cone that stands on the cursor; give it a top radius for a flat top.
    .top = top
builtin-pyramid = pyramid
    .label = pyramid with side { $side } height { $height }
    .help = Makes a pyramid with a square bottom, which stands on the cursor.
builtin-roof = roof
    .label = roof width { $width } length { $length } height { $height }
    .help = Makes a roof with two slopes, like a tent, which stands on the cursor.
# A torus: the shape of a doughnut.
builtin-torus = ring
    .label = ring with radius { $radius } thickness { $thickness }
    .help = Makes a ring like a doughnut, lying flat; its rod reaches this thickness each way from the circle.
builtin-roundbox = rounded box
    .label = rounded box x { $x } y { $y } z { $z } radius { $radius }
    .help = Makes a brick whose edges and corners are rounded by the radius; without { BUILTIN("place") }, its middle is at the cursor.
# Solid letters.
builtin-text = text
    .label = text { $words } height { $height } depth { $depth }
    .help = Makes solid letters with capitals this high and this thick; without { BUILTIN("place") }, they start at the cursor.
# The convex hull.
builtin-hull = hull
    .label = hull of { $solid }
    .help = Wraps a solid tightly, as cling film would, and fills in all its dents.
builtin-volume = volume
    .label = volume of { $solid }
    .help = Gives how much space a solid fills, in cubic millimetres.
# The bounding box.
builtin-bounds = bounds
    .label = bounds of { $solid }
    .help = Gives two corners of the box around a solid: the smallest x, y and z, then the largest.

## Placing and cutting

# A verb: to put something down.
builtin-place = place
    .label = place { $solid }
    .help = Stands a shape on the cursor, turned the way that the cursor is.
builtin-climb = climb on top
    .label = climb on top
    .help = Jumps up by the height of the last shape that you placed, so that the next one stands on it.
builtin-drill = drill a hole
    .label = drill a hole with radius { $radius }
    .help = Makes a round hole right through what you have made so far, above and below the cursor.
builtin-cutflat = cut flat at the floor
    .label = cut flat at the floor
    .help = Cuts off everything that you have made so far below the floor, so that it stands flat.
builtin-cutbase = cut off the bottom
    .label = cut { $amount } off the bottom
    .help = Slices this much off the lowest part of your model so far, so that it stands flat.

## Maths

builtin-abs = absolute value
    .label = absolute value of { $x }
    .help = Gives a number without its minus sign.
# Plus or minus.
builtin-sign = sign
    .label = sign of { $x }
    .help = Gives -1 for a negative number, 1 for a positive one, and 0 for zero.
# A verb: to round a number.
builtin-round = round
    .label = round { $x }
    .help = Gives the nearest whole number.
builtin-floor = round down
    .label = round { $x } down
    .help = Rounds a number down to a whole number.
builtin-ceil = round up
    .label = round { $x } up
    .help = Rounds a number up to a whole number.
builtin-min = smaller of
    .label = smaller of { $a } and { $b }
    .help = Gives the smaller of two numbers.
builtin-max = larger of
    .label = larger of { $a } and { $b }
    .help = Gives the larger of two numbers.
builtin-sqrt = square root
    .label = square root of { $x }
    .help = Gives the number that makes this one when it is multiplied by itself.
# Logarithm.
builtin-log = log
    .label = log base { $base } of { $x }
    .help = Gives the power that you must raise the base to, to get x.
builtin-sin = sin
    .label = sin { $degrees }
    .help = Gives how far up you are after going this many degrees round a circle of radius 1.
builtin-cos = cos
    .label = cos { $degrees }
    .help = Gives how far across you are after going this many degrees round a circle of radius 1.
builtin-tan = tan
    .label = tan { $degrees }
    .help = Gives how far a slope at this angle rises for each step across.
builtin-asin = asin
    .label = asin { $ratio }
    .help = Gives the angle that has this sin.
builtin-acos = acos
    .label = acos { $ratio }
    .help = Gives the angle that has this cos.
builtin-atan = atan
    .label = atan { $ratio }
    .help = Gives the angle that has this tan.
builtin-atan2 = angle to
    .label = angle to { $opposite } up and { $adjacent } across
    .help = Gives the angle to a point, from -180 to 180 degrees.
builtin-random = random number
    .label = random number from { $lo } to { $hi }
    .help = Picks a whole number by chance, and may pick either end.
builtin-random01 = random fraction
    .label = random fraction
    .help = Picks a number between 0 and 1 by chance.
# Perlin noise, not sound.
builtin-noise = noise
    .label = noise at { $x } , { $y }
    .help = Gives the height, from -1 to 1, of a gently bumpy landscape that never changes.

## Lists and vectors

builtin-size = size of
    .label = size of { $array }
    .help = { $editor ->
        [blocks] Counts the items in a list, or the letters in some text.
       *[text] Counts the items in an array, or the letters in some text.
    }
builtin-length = { builtin-size }
builtin-append = append
    .label = to { $array } append { $item }
    .help = { $editor ->
        [blocks] Adds one more item to the end of a list.
       *[text] Adds one more item to the end of an array.
    }
builtin-all = all of
    .label = all of { $array } are true
    .help = { $editor ->
        [blocks] Tells you whether every item in a list is true.
       *[text] Tells you whether every item in an array is true.
    }
builtin-any = any of
    .label = any of { $array } is true
    .help = { $editor ->
        [blocks] Tells you whether at least one item in a list is true.
       *[text] Tells you whether at least one item in an array is true.
    }
builtin-magnitude = length of vector
    .label = length of vector { $v }
    .help = Measures how far a point is from the origin.
builtin-normalize = direction of vector
    .label = direction of vector { $v }
    .help = Gives a vector that points the same way and is 1 long.
builtin-cross = cross product
    .label = cross product of { $a } and { $b }
    .help = Gives a vector at right angles to two others.

## Input and output

# To show a message. It has nothing to do with 3D printing.
builtin-print = show message
    .label = show message { $message }
    .help = { $editor ->
        [blocks] Shows a number, some text or a list in the messages under your model.
       *[text] Shows a number, some text or an array in the messages under your model.
    }
builtin-debug = debug
    .label = debug { $message }
    .help = Shows a piece of your program, and then its value.
builtin-slider = slider
    .label = slider { $name } starting at { $start } from { $least } to { $most }
    .help = Gives a number that you can change by dragging a slider beside your model.

## Settings and constants

builtin-radius = radius
    .label = set radius to { $value }
    .help = How fat a dowel, tube, sphere or box is at the points you move to next.
builtin-outerRadius = { builtin-radius }
builtin-innerRadius = inner radius
    .label = set inner radius to { $value }
    .help = How big the hole in a tube is at the points you move to next.
builtin-rgb = colour
    .label = set colour to { $value }
    .help = The colour of what you draw next, as red, green and blue from 0 to 1.
builtin-nsides = number of sides
    .label = set number of sides to { $value }
    .help = How many sides round things have: the more, the smoother.
builtin-energy = blob energy
    .label = set blob energy to { $value }
    .help = How strong a blob is at the points you move to next; below 0 it makes a dent.
builtin-halflife = blob size
    .label = set blob size to { $value }
    .help = How far from its point a blob still has half its energy.
builtin-pi = pi
    .help = How many times the width of a circle fits round its edge: about 3.14.
builtin-e = e
    .help = The number that describes steady growth: about 2.72.
# The number from which random numbers are worked out.
builtin-seed = random seed
    .label = set random seed to { $value }
    .help = Set it to any number, and the random numbers after that are the same on every run.

## Keywords. `.usage` shows how one is typed: translate the placeholders, and leave the keywords in braces.

builtin-repeat = repeat
    .usage = { "repeat" } count
    .help = Does the lines up to { CODE("end") } again and again.
builtin-around = and in between
    .usage = { "around" }
    .help = The lines after this are done between the repeats, but not after the last one.
builtin-while = while
    .usage = { "while" } test
    .help = Keeps doing the lines up to { CODE("end") } for as long as the test is true.
builtin-for = count
    .usage = { "for" } name { "in" } first..last
    .help = Counts, and does the lines up to { CODE("end") } once for each number.
builtin-in = in
    .usage = { "for" } name { "in" } first..last
    .help = Says which numbers to count, or which list to go through.
builtin-through = up to
    .usage = { "for" } name { "through" } last
    .help = Counts from 0, up to and including the last number.
builtin-by = in steps of
    .usage = { "for" } name { "in" } first..last { "by" } step
    .help = Says how big each step is. Between two sizes, it makes a grid.
builtin-if = if
    .usage = { "if" } test
    .help = Does the lines up to { CODE("end") } only when the test is true.
builtin-then = then
    .usage = { "if" } test { "then" } this { "else" } that
    .help = Chooses between two things, all on one line.
builtin-else = else
    .usage = { "else" }
    .help = The lines after this are done when the test is false.
# Starts a function, as in “to draw a square, do this”.
builtin-to = to
    .usage = { "to" } name inputs
    .help = Makes a function of your own. In a { CODE("for") } loop, it counts up to just below a number.
builtin-return = return
    .usage = { "return" } value
    .help = Leaves the function, and gives this answer.
builtin-end = end
    .usage = { "end" }
    .help = Closes a { CODE("repeat") }, { CODE("for") }, { CODE("while") }, { CODE("if") } or { CODE("to") }.
builtin-and = and
    .usage = this { "and" } that
    .help = True when both are true. For two solids, it keeps only where they overlap.
builtin-or = or
    .usage = this { "or" } that
    .help = True when either is true. For two solids, it joins them.
builtin-not = not
    .usage = { "not" } test
    .help = Turns true into false, and false into true.
builtin-of = copies of
    .usage = count { "of" } value
    .help = Makes a list with this many of the value.
builtin-true = true
    .usage = { "true" }
    .help = The answer yes.
builtin-false = false
    .usage = { "false" }
    .help = The answer no.
builtin-nothing = nothing
    .usage = { "nothing" }
    .help = No value at all.
builtin-import = import project
    .usage = { "import" } "project" { "as" } name
    .help = Lets you use the functions from another of your projects.
