### Running a program, its sliders, and stepping through it.

run-crashed = Something went wrong while your program was running. Your work is safe.
run-overdue = Your program was taking too long, so I stopped it. Try making fewer or simpler things.
run-uniting-failed = I could not join your solids together. Your work is safe.
run-try-again = Try again

## Above the model. $name is what the program calls a slider or a part.

controls-name = Sliders and parts
controls-exact-value = Type a number for { $name }
controls-reset = Reset sliders
controls-parts = Parts
controls-show-part = Show { $name }

## Stepping: playing a program back slowly. A step here is one statement, and not a task in a lesson.

stepping-name = Step through the program
stepping-start = Step through
# A button that cancels, while the steps are being recorded.
stepping-cancel = Stop getting ready
stepping-play = Play
stepping-pause = Pause
stepping-back = Step back
stepping-forward = Step forward
stepping-leave = Stop stepping
stepping-speed = Speed
stepping-speed-slow = Slow
stepping-speed-steady = Steady
stepping-speed-fast = Fast
stepping-speed-fastest = Fastest
# A noun: the name of the slider that chooses a step.
stepping-scrubber = Step
stepping-position = { NUMBER($step, useGrouping: 0) } / { NUMBER($count, useGrouping: 0) }
stepping-at-start = The start
stepping-at-step = Step { NUMBER($step, useGrouping: 0) } of { NUMBER($count, useGrouping: 0) }: { CODE($code) }
# A screen reader says one of these after that. The directions are the cursor's own.
stepping-turned = { $way ->
   *[right] The cursor turns { NUMBER($degrees) }° to its right.
    [left] The cursor turns { NUMBER($degrees) }° to its left.
    [down] The cursor tips its nose { NUMBER($degrees) }° down.
    [up] The cursor tips its nose { NUMBER($degrees) }° up.
    [roll-right] The cursor rolls { NUMBER($degrees) }° to its right.
    [roll-left] The cursor rolls { NUMBER($degrees) }° to its left.
}
stepping-jumped = The cursor jumps to x { NUMBER($x, useGrouping: 0) }, y { NUMBER($y, useGrouping: 0) }, z { NUMBER($z, useGrouping: 0) }.
stepping-variables = Variables
# A screen reader says this after a variable and its value.
stepping-changed = just changed
stepping-cut-short = This program is long, so only its first { NUMBER($count) } steps are here.
stepping-nothing = There are no steps to show yet. Add a block or a line first.
stepping-mend-first = Mend the mistake in your program first. Then you can step through it.
stepping-failed = I could not step through this program. Your work is safe.
