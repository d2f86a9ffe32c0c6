### The first screen: its bars, panes, status line and console, and the settings.

app-name = Madeup Blocks
# Under the icon on a home screen, where there is room for about twelve letters.
app-short-name = Madeup
app-description = Learn programming by making real things.

## In the page itself, for when no code runs

# The words between <a> and </a> are a link.
app-not-started = { app-name } has not started yet. If it does not, load this page again, or <a>open it in its own tab</a>. It needs Chrome 111, Firefox 121 or Safari 16.4, or later.
app-needs-javascript = { app-name } needs JavaScript. Please turn it on and load this page again.

## The bar along the top

shell-lessons = Lessons
# A button that a newcomer sees until they dismiss it.
shell-invitation = New here? Try the first lesson
    .dismiss = No, thanks
shell-help = Help
shell-settings = Settings
# A verb: to save the model as a file for a printer.
shell-export = Export

## The panes

shell-lesson-panel = Lesson
shell-program = Program
# The solid that the program makes.
shell-model = Model
shell-views = How to show the program
shell-view-blocks = Blocks
shell-view-text = Text
shell-view-split = Side by side
shell-undo = Undo
shell-redo = Redo
# Verbs: to run the program, and to stop it.
shell-run = Run
shell-stop = Stop
shell-resize-editor = Resize the program and the model
shell-resize-blocks = Resize the blocks and the text
shell-resize-messages = Resize the model and the messages
shell-loading = Getting ready…
shell-load-failed = Part of { app-name } did not load. It is nothing that you did. Check your connection, then load the page again.
shell-reload = Load again

## The status line, under the model

# $sides is such as “40 × 38 × 5”. This becomes the $size of the three messages below.
status-millimetres = { $sides } mm
status-size = { CODE($size) }
status-last-good = Last working model: { CODE($size) }
# A drawing made of lines, for paper or a laser cutter.
status-plan = Flat plan: { CODE($size) }
status-empty = No solid yet
status-path-only = A path, but no solid yet
status-running = Running…
status-measuring = Working out the shape…
status-stopped = Stopped
status-progress = Joining the solids

## The console. To print is to write a line here, and has nothing to do with a printer.

console-name = Messages
console-empty = Hints and messages appear here.
console-severity = { $severity ->
   *[error] Problem
    [hint] Hint
}
# Lifts the limits on time and memory, for a model that is very large.
console-go-on = Go on anyway
console-line = Line { NUMBER($line, useGrouping: 0) }
console-omitted = { $count ->
    [one] …and { NUMBER($count) } more line.
   *[other] …and { NUMBER($count) } more lines.
}
# For a screen reader: “Problem. Line 2. I do not know…”
console-spoken-diagnostic = { $editor ->
    [blocks] { console-severity }. { $message }
   *[text] { console-severity }. { console-line }. { $message }
}
# For a screen reader.
console-spoken-output = { $count ->
    [1] Printed: { $last }
   *[other] Printed { NUMBER($count, useGrouping: 0) } lines. The last is: { $last }
}

## Settings

settings-theme = Colours
settings-theme-system = Same as this device
settings-theme-light = Light
settings-theme-dark = Dark
# Above a menu of times, such as “10 seconds”.
settings-time-limit = Stop a program after
settings-seconds = { $count ->
    [one] { NUMBER($count) } second
   *[other] { NUMBER($count) } seconds
}
settings-minutes = { $count ->
    [one] { NUMBER($count) } minute
   *[other] { NUMBER($count) } minutes
}

## Working offline, and new versions

offline-preparing = { app-name } is still getting ready to work offline.
offline-ready = { app-name } is ready to work offline on this device.
offline-insecure = { app-name } will not work offline, because its address does not start with https.
offline-refused = { app-name } will not work offline, because this browser could not keep a copy of it.
offline-withheld = { app-name } will not work offline yet, because the server did not give me “{ CODE($file) }”.
update-withheld = A new version of { app-name } has to wait, because the server did not give me “{ CODE($file) }”. This one still works.
update-ready = A new version of { app-name } is ready. It will start next time, or you can update now.
update-now = Update now
update-unsaved = Some of your work is not saved yet, so the update will wait.
update-other-tabs = { app-name } is open in another tab. Close that one, then update.
