### The `madeup` command. Its commands and options stay in English.

cli-help =
    Madeup Blocks: learn programming by making real things.

    Usage
      madeup [--port N]                 serve the app on this computer and print its address
      madeup run FILE [options]         run a program, and export its model
      madeup check LESSON [WORK...]     test a lesson, or mark work against it (--json or --csv)
                                        WORK may be hand-ins, programs, e-mails, zips or folders

    Options for run
      --out MODEL.stl       write the model as .stl, .3mf, .obj, .glb or .svg
      --json                print one object with the output, the errors and the model's measures
      --seed N              make random numbers repeat
      --set NAME=VALUE      set a slider; give it once for each slider
      --time-limit SECONDS  how long the program may run (10 unless given)
      --uniting-limit SECONDS
                            stop a model that would take longer to unite
      --memory-limit MB     stop a model that would need more memory to unite
      --print-check         say what would spoil a print, and its minutes and grams
      --printer NAME        for the print check: classic (unless given) or fast
      --bed WxDxH           for the print check: the room in the printer (220x220x250 unless given)
      --scale N             make the file's model N times as large
      --upright             stand up a model that was built with y up
      --on-bed              move the model's lowest corner to 0, 0, 0
      --cut HEIGHT          for .svg: draw the model's cut this far above its lowest point

      -h, --help            show this page
      -v, --version         show the version
cli-crashed = Madeup Blocks met a fault of its own: { $error }

## Options

cli-unknown-command = There is no command "{ $word }". To run a file, use: madeup run { $word }
cli-unknown-option = There is no option { $option } here. { cli-see-help }
cli-needs-value = { $option } needs a value. { cli-see-help }
cli-takes-no-value = { $option } takes no value. { cli-see-help }
cli-see-help = See madeup --help.
cli-bad-number = { $kind ->
    [whole] { $option } needs a whole number, not "{ $given }".
    [positive] { $option } needs a number above 0, not "{ $given }".
   *[any] { $option } needs a number, not "{ $given }".
}

## Files

# $cause is one of the next message's, or the operating system's own words.
cli-cannot-read = I cannot read "{ $path }": { $cause }.
cli-cause =
    .missing = there is no such file or folder
    .folder = it is a folder
    .forbidden = permission was refused
    .read-only = the disk is read-only
    .full = the disk is full
    .long-name = the name is too long
    .in-use = something else is using it
cli-cannot-write = I cannot write "{ $path }": { $cause }.
cli-too-large = "{ $path }" is too large. The most is { NUMBER($megabytes, useGrouping: 0) } MB.
cli-not-text = "{ $path }" is not a text file. Save the program as plain text.
cli-not-project = "{ $path }" is not a whole project file. Save the project again from the app.
cli-unsure-encoding = I cannot tell which encoding this file has: line { NUMBER($line, useGrouping: 0) } could say { LIST($readings, separator: " or ") }. Save it as UTF-8.
# An item of a list.
cli-quoted = "{ $text }"
cli-in-file = { $path }: { $reason }

## madeup run

cli-one-file = Give one program to run, as in: madeup run vase.mup
cli-needs-out = { $option } shapes a file, so add --out MODEL.{ $format }.
cli-needs-print-check = { $option } is for the print check, so add --print-check.
cli-bad-printer = There is no printer "{ $given }". Choose { LIST($known, separator: " or ") }.
cli-bad-bed = --bed needs a width, a depth and a height in millimetres, as in 220x220x250, not "{ $given }".
cli-bad-setting = --set needs a name and a number, as in width=2.5, not "{ $given }".
cli-bad-format = I cannot tell the format of "{ $path }". End its name with one of { LIST($endings, separator: ", ") }.
cli-unknown-slider = This program has no slider called "{ $name }". It has { LIST($known, separator: ", ") }.
cli-no-sliders = This program has no slider called "{ $name }". It has none.
cli-slider-adjusted = The slider "{ $name }" cannot be { CODE($wanted) }, so it is { CODE($used) }.
# $place is FILE:LINE:COLUMN.
cli-diagnostic = { $severity ->
    [hint] { $place }: hint: { $reason }
   *[error] { $place }: error: { $reason }
}
cli-lines-omitted = { NUMBER($count, useGrouping: 0) } more printed lines are not shown.
cli-measures = { $surface ->
    [open] { CODE($size) } mm, { CODE($volume) } mm³, { NUMBER($triangles, useGrouping: 0) } triangles, not watertight
   *[watertight] { CODE($size) } mm, { CODE($volume) } mm³, { NUMBER($triangles, useGrouping: 0) } triangles, watertight
}
# $kind is the finding's name in the JSON, which stays in English.
cli-finding = { $reason } ({ $kind })
cli-print-worry = It may not print as it is.
cli-wrote = Wrote { $path }
cli-nothing-to-write = The program made nothing to export, so no file was written.

## madeup check

cli-one-lesson = Give a lesson, as in: madeup check star.lesson.md
cli-one-format = Choose --json or --csv, not both.
cli-csv-needs-work = --csv makes a table of marks, so it needs hand-ins after the lesson.
# In these two, "it" is a folder, a zip or an e-mail.
cli-no-work = There is no work in it, only a lesson.
cli-not-one-lesson = There is not exactly one lesson in it. Unpack it, and give the lesson’s own file.
cli-no-faults = { $steps ->
    [one] { $title }: { NUMBER($steps) } step, no faults.
   *[other] { $title }: { NUMBER($steps) } steps, no faults.
}
# $name is a pupil's, and the numbers count steps.
cli-score = { $name }: { NUMBER($passed) } of { NUMBER($outOf) } passed

## Serving the app

cli-bad-port = --port needs a whole number from 0 to 65535, not "{ $given }".
cli-not-built = The app has not been built yet. Run: npm run build
cli-cannot-listen = I cannot use port { NUMBER($port, useGrouping: 0) }: { $cause }. Choose another with --port.
cli-other-port = Port { NUMBER($port, useGrouping: 0) } is busy, so this is another address. Projects saved at one address do not show at another.
cli-serving =
    Madeup Blocks is at { $address }
    Press Ctrl+C to stop.
