### What the print check finds. Each is one sentence for a child, and the places that it speaks of are painted on the model.
### The "bed" is the plate that a printer builds on.

finding-too-large = It is too large for this printer, which has room for { NUMBER($width) } × { NUMBER($depth) } × { NUMBER($height) } mm.
finding-tiny = It is smaller than a pea, which is too small to print well.
finding-open = A sheet with no thickness will not print.
# $count is 2 or more.
finding-pieces = It is in { NUMBER($count) } loose pieces, so overlap them if they should hold together.
# $count is 2 or more.
finding-touching = It will fall into { NUMBER($count) } pieces, because shapes that barely touch need to overlap more.
finding-footing = { $cause ->
    [leaning] Its weight is not over its base, so it may tip over while it prints.
    [tall] It is too tall for such a narrow base, so it may be knocked over while it prints.
    [stalk] One bit is so slender that it may wobble or snap while it prints, so make it thicker.
   *[point] Too little of it touches the bed, so it may come loose while it prints.
}
# A whole piece is off the bed. $count also has any other places that begin in mid-air.
finding-floating = { $count ->
    [one] One piece floats in the air, and a printer cannot build on air.
   *[other] { NUMBER($count) } bits float or begin in the air, and a printer cannot build on air.
}
# Something hangs down from higher up, so its lowest layer has nothing under it.
finding-island = { $count ->
    [one] One bit begins in mid-air, with nothing under it to print on.
   *[other] { NUMBER($count) } bits begin in mid-air, with nothing under them to print on.
}
finding-overhang = { $count ->
    [one] One bit reaches too far with nothing under it, so it will droop.
   *[other] { NUMBER($count) } bits reach too far with nothing under them, so they will droop.
}
finding-sealed-roof = The roof of the hollow inside is too wide, so it will sag.
finding-thin = A wall, floor or rod is only { NUMBER($thickness, maximumSignificantDigits: 2) } mm thick, and it needs { NUMBER($needed, maximumFractionDigits: 1) } mm to print well.
