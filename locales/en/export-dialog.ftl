### The Export dialog, and its print check.

export-title = Export
export-kind = Kind of file

## What each kind of file is for, in about three words

export-use-stl = For 3D printing
export-use-3mf = Print in colour
export-use-svg = Paper or laser
export-use-obj = Other 3D apps
export-use-glb = Games and web
export-use-png = A picture

## Settings

export-size = Size in millimetres
export-width = Width
export-depth = Depth
export-height = Height
export-size-help = Change one, and the others follow.
export-scaled = { NUMBER($percent, maximumSignificantDigits: 4, useGrouping: 0) }% of the size you built.
export-reset-size = Reset size
export-bad-size = Type a number from { NUMBER($least) } to { NUMBER($most, useGrouping: 0) }.
export-upright = Stand it up (y becomes the height)
export-on-bed = Set it on the printer’s bed
export-each-part = One file for each part, in a zip
export-drawing = What to draw
export-drawing-plan = The lines of my plan
export-drawing-slice = A slice through my model
export-slice-height = Height of the slice
export-millimetres = { NUMBER($length, maximumSignificantDigits: 4, useGrouping: 0) } mm
export-picture-help = The picture shows your model just as you turned it in the viewer.

## The preview's name, for a screen reader

export-preview-model = Your model
export-preview-drawing = The drawing
export-preview-picture = The picture

## Making the file

export-download = Download
export-cancel = Cancel
export-preparing = Getting your model ready…
export-writing = Making your file…
export-cancelled = Cancelled. Nothing was downloaded.
export-failed = I could not make the file. Try again, or try a simpler model.
export-no-picture = I could not take a picture on this device.
export-empty-slice = There is nothing solid at that height. Try another one.
export-has-error = { $editor ->
    [blocks] Mend your program first. { $message }
   *[text] Mend your program first. Line { NUMBER($line, useGrouping: 0) }: { $message }
}
# Closes the dialog, and points at a place in the program.
export-show-me = Show me
export-no-solid = There is no solid to export yet. Draw a path, then add a block such as dowel or extrude.
export-stopped = Your program was stopped before it finished. Close this and press { shell-run }.
export-only-plan = Your program has a flat plan and no solid. Choose SVG to export the plan.

## The print check: whether a 3D printer can make the model

print-check-title = Print check
print-check-printer = Printer
# $sides is the room inside it, such as “220×220×250”.
print-check-bed = { $size ->
    [small] Small printer ({ CODE($sides) })
   *[medium] Medium printer ({ CODE($sides) })
    [large] Large printer ({ CODE($sides) })
    [huge] Huge printer ({ CODE($sides) })
}
print-check-watertight = Watertight: it has no gaps.
print-check-open = Not watertight: a sheet with no thickness will not print.
print-check-show-edges = Show the edges
print-check-one-piece = It is all in one piece.
print-check-piece-for-each-part = It has { NUMBER($count, useGrouping: 0) } pieces, and they are your parts.
print-check-loose-pieces = It is in { NUMBER($count, useGrouping: 0) } loose pieces. Overlap them if they should hold together.
print-check-fits = It fits on the printer.
print-check-too-large = It is too large for this printer.
print-check-shrink = Shrink to fit
print-check-tiny = It is smaller than a pea.
print-check-thin = A rod or wall is only { NUMBER($thickness, maximumSignificantDigits: 2, useGrouping: 0) } mm thick. It needs { NUMBER($least) } mm to print well.
print-check-enlarge = Make it bigger
print-check-verdict = { $count ->
    [0] The print check found nothing to worry about.
    [one] The print check found { NUMBER($count) } thing to look at. You can still download.
   *[other] The print check found { NUMBER($count) } things to look at. You can still download.
}
