### The Export dialog.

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
