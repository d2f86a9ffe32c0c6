### The print check on screen: its button under the model, its panel, and its part of the Export dialog.

print-title = Print check

## The button. Each verdict is two or three words.

print-verdict-fine = Should print
# Supports are the scaffolding that a printer can build under a model, to be broken off afterwards.
print-verdict-supports = Needs supports
print-verdict-worry = May not print
print-verdict-partial = Partly checked
print-verdict-failed = Not checked
print-checking = Checking…
# Under the verdict. $time is such as “2 h 15 min”. The model may have been turned or resized for printing.
print-verdict-time = { $change ->
   *[none] { $time }
    [turned] { $time }, turned
    [resized] { $time } at { NUMBER($percent, maximumSignificantDigits: 3, useGrouping: 0) }%
    [both] { $time }, turned, at { NUMBER($percent, maximumSignificantDigits: 3, useGrouping: 0) }%
}

## Lengths of time

print-minutes = { NUMBER($minutes) } min
print-hours = { NUMBER($hours) } h
print-hours-and-minutes = { NUMBER($hours) } h { NUMBER($minutes) } min

## What the check found

print-close = Close the print check
print-no-model = There is no finished solid to check.
print-fine = I checked its base, overhangs, thin places, pieces, gaps and size, and found nothing wrong.
print-partial = This model is too large or too detailed for me to check all of it.
print-failed = I could not finish checking this model.
print-try-again = Check again
# Beside a finding. It marks the place on the model, and the block or text that made it.
print-show-me = Show me
print-summary = { $count ->
    [0] The print check found nothing wrong.
    [one] The print check found { NUMBER($count) } thing to look at. You can still download.
   *[other] The print check found { NUMBER($count) } things to look at. You can still download.
}

## What would help. Each has a sentence, and most have a button.

print-remedies = What would help
print-seeking = Looking for what would help…
print-remedy-turn = It prints better on this side.
    .action = Print it this way
    .picture = Your model, lying on the better side
print-remedy-enlarge = It prints better at { NUMBER($percent, maximumSignificantDigits: 3, useGrouping: 0) }% of the size you built.
    .action = Make it bigger
print-remedy-shrink = It fits at { NUMBER($percent, maximumSignificantDigits: 3, useGrouping: 0) }% of the size you built.
    .action = Shrink to fit
print-remedy-cut = Cutting { NUMBER($amount) } mm off the bottom gives it a flat base.
    .action = Cut it flat
    .done = I added { BUILTIN("cutbase") } to the end of your program.
# A slicer is the app that prepares a file for a 3D printer.
print-remedy-supports = Print this with supports: turn them on in your slicer. They take extra time and plastic.

## A side or a size that was chosen for printing. The program is not changed.

print-turned = It will be exported on another side.
print-turn-back = Turn it back
print-resized = It will be exported at { NUMBER($percent, maximumSignificantDigits: 3, useGrouping: 0) }% of the size you built.
print-size-back = Use my size

## Time and plastic

print-estimate = About { $time } and { NUMBER($grams, maximumSignificantDigits: 2) } g of plastic.
print-estimate-class = A class of { NUMBER($count) } would take { $time }.
print-layers = Layers
print-layer = Layer { NUMBER($layer, useGrouping: 0) } of { NUMBER($count, useGrouping: 0) }

## The printer

print-printer-settings = Your printer
print-printer = Printer
print-printer-name = { $name ->
   *[classic] Classic printer
    [fast] Fast printer
}
# The plate that a printer builds on.
print-bed = Bed
# $sides is the room inside the printer, such as “220×220×250”.
print-bed-name = { $size ->
    [small] Small ({ CODE($sides) })
   *[medium] Medium ({ CODE($sides) })
    [large] Large ({ CODE($sides) })
    [huge] Huge ({ CODE($sides) })
}

## A teacher corrects the estimates from one real print.

print-correct = Correct from a real print
print-correct-help = I expected this model to take { $time } and weigh { NUMBER($grams, maximumSignificantDigits: 2) } g. Print it, then type what it really took. Either figure is enough.
print-correct-hours = Hours
print-correct-minutes = Minutes
print-correct-grams = Grams
print-correct-save = Correct the estimates
print-correct-empty = Type how long it took, or what it weighs.
print-correct-not-a-number = Type each figure as a plain number, such as 45.
print-correct-odd-time = That is too far from my estimate. Is it this model’s time? I can use from { $least } to { $most }.
print-correct-odd-weight = That is too far from my estimate. Is it this model’s weight? I can use from { NUMBER($least, maximumSignificantDigits: 2) } g to { NUMBER($most, maximumSignificantDigits: 2) } g.
print-corrected = Corrected from a real print: { NUMBER($time, maximumFractionDigits: 0) }% of the usual time, and { NUMBER($weight, maximumFractionDigits: 0) }% of the weight.
print-correct-forget = Forget the correction
