### What a child might type into “Find a block”, besides the words on a block.
###
### Each is a list of single words with commas between them, and need not be a translation of the English. When several
### blocks have a word, the one that lists it earliest is shown first.

search-words =
    .cube = box, block, square, dice, house, wall, shape
    .cuboid = brick, box, block, plate, rectangle, wall, door, window, slab, base, plank, shape
    .sphere = ball, round, head, globe, eye, dome, snowman, circle, shape
    .cylinder = wheel, circle, disc, pillar, pole, tower, round, can, coin, chimney, leg, shape
    .cone = spike, point, nose, hat, tip, carrot, shape
    .roof = triangle, tent, wedge, prism, slope, ramp, house, shape
    .pyramid = spire, point, roof, triangle, shape
    .torus = ring, doughnut, donut, hoop, tyre, tire, bracelet, wheel, shape
    .roundbox = rounded, smooth, soft, fillet, box, shape
    .text = name, letters, word, writing, write, label, font, initials
    .place = put, stand
    .climb = stack, top, up, above, onto, pile
    .jump = up, down, sideways, shift, beside, slide, hop, left, right, back, move
    .jumpto = teleport, position, go, start, middle
    .straighten = straight, level, upright, reset
    .drill = hole, bore, through, keyring, cut, window
    .subtract = carve, cut, hollow, hole, remove, erase, delete, dig, engrave, door, window, minus
    .cutflat = flatten, flat, floor, trim, cut
    .cutbase = trim, flat, base, cut
    .colour = color, paint, red, green, blue, yellow, orange, purple, pink, brown, black, white
    .move = forward, walk, go, step, draw, line, ahead, back, backward
    .moveto = goto, go, position, point, start
    .yaw = turn, right, spin, rotate, corner, angle, steer, clockwise
    .yaw-left = left, anticlockwise
    .pitch = tilt, tip, down, dive, turn, rotate, angle
    .pitch-up = rise, upward, up
    .roll = lean, sideways, side, tilt, turn, rotate, angle
    .repeat = loop, again, times, forever, many, copy
    .dowel = rod, stick, wire, line, solid
    .tube = pipe, straw, hollow
    .extrude = pull, thick, fill, raise, solid
    .revolve = lathe, vase, bowl, cup, spin
    .radius = thick, thickness, width, fat, thin, size
    .nsides = smooth, round, sides, corners
    .scale = bigger, smaller, resize, shrink, stretch, size, grow
    .print = say, message, show, tell, log
    .random = chance, pick, dice
    .comment = comment, note
