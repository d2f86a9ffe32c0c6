### Lesson files, the self-test and marking, all read by teachers. Whatever a lesson file must spell in English
### (a header's names, "Starter", "Hints", "Solution", "Checks", "Teacher’s notes", a check's rule) stays in English.

## Faults in a lesson file

lesson-file-too-large = A lesson file can be at most { NUMBER($megabytes) } MB. Try smaller pictures.
lesson-file-too-much-text = A lesson can hold at most { NUMBER($most) } characters of text. Split it in two.
lesson-file-too-many = { $what ->
    [pictures] A lesson can have at most { NUMBER($most) } pictures.
   *[steps] A lesson can have at most { NUMBER($most) } steps.
}
lesson-file-too-many-in-step = { $what ->
    [hints] A step can have at most { NUMBER($most) } hints.
   *[checks] A step can have at most { NUMBER($most) } checks.
}
lesson-file-word-processor-file = This is a word processor’s own file. Save the lesson as plain text.
lesson-file-no-header = A lesson starts with a line of three dashes, then the line “{ CODE("madeup-lesson: 1") }”.
lesson-file-text-above-header = Only a title can stand above the header. Move the other lines below it, or delete them.
lesson-file-header-too-long = The header is too long. Does a line of three dashes end it?
lesson-file-header-syntax = Each line of the header needs a name, a colon and a value, like “{ CODE("minutes: 30") }”.
lesson-file-newer-version = This lesson is in format { CODE($version) }. Update Madeup Blocks to open it.
lesson-file-unknown-setting = The header has no setting called { QUOTE($name, most: 50) }. It can have: { LIST($known, each: "code", separator: ", ") }.
lesson-file-repeated-setting = The header gives { QUOTE($name, most: 50) } twice.
lesson-file-no-title = The header needs a title, like “{ CODE("title:") } Walk a square”.
lesson-file-needs-text = { QUOTE($name) } needs one line of text after its colon.
lesson-file-needs-number = { QUOTE($name) } needs a number, like “{ $name }: 30”.
lesson-file-needs-list = { QUOTE($name) } needs a list, with a dash in front of each item.
lesson-file-bad-view = The view must be { CODE("blocks") }, { CODE("text") } or { CODE("split") }.
lesson-file-bad-toolbox = The toolbox must be 1, 2, 3 or a list of blocks, like “{ CODE("[move, yaw, repeat]") }”.
lesson-file-bad-id = The id { QUOTE($id, most: 50) } can only have letters, digits and dashes, and at most 80 of them.
lesson-file-no-steps = This lesson has no steps. Start each one with a heading, like “## Draw a line”.
lesson-file-untitled-step = This step needs a title after its ##.
lesson-file-repeated-id = Two steps have the id { QUOTE($id, most: 50) }. Give this one its own, like “## Title { CODE("{#my-id}") }”.
lesson-file-unknown-section = A step has no part called { QUOTE($name, most: 50) }. Use Starter, Hints, Solution or Checks, or #### for a heading of your own.
lesson-file-repeated-section = This step already has a part called { QUOTE($name, most: 50) }.
lesson-file-outside-step = { QUOTE($name, most: 50) } belongs inside a step. Put a heading like “## Draw a line” above it.
lesson-file-unclear-solution = Pupils would see { QUOTE($text, most: 50) }. If it is the solution, put its code under a line “{ CODE("### Solution") }”. If not, reword it.
lesson-file-unclear-notes = Pupils might see { QUOTE($text, most: 50) } or what follows it. Put notes under a line “{ CODE("## Teacher’s notes") }”, or reword this.
lesson-file-unclear-step = Is { QUOTE($title, most: 50) } a step, or part of the teacher’s notes? Put ## in front of the notes’ heading, and #### in front of a heading inside them.
lesson-file-open-fence = This code has no end. Close it with a line of three backticks: ```
lesson-file-text-beside-code = This part can hold one piece of code and nothing else. Move these words above it.
lesson-file-bad-picture = The picture { QUOTE($name, most: 50) } must be an embedded PNG, JPEG, GIF or WebP. The lesson editor can add it.
lesson-file-unknown-check = I don’t know the check { QUOTE($text, most: 50) }. A check looks like “{ CODE("path is closed:") } Your message”.
lesson-file-bad-check = I can’t read the check { QUOTE($text, most: 50) }. Write it like this: { CODE($example) }
lesson-file-check-too-long = A check can be at most { NUMBER($most, useGrouping: 0) } characters long.

## The self-test, which tries a lesson as a class would. A "starter" is the program that a step opens with.

self-test-no-solution = This step has checks but no solution.
self-test-broken-target = This step’s stored target is damaged. Hand the lesson out again.
self-test-solution-stops = The solution stops with an error: { $reason }
# $goal and $feedback are whole sentences.
self-test-solution-fails = The solution fails { QUOTE($goal, most: 50) } { $feedback }
self-test-needs-path-check = The solution makes a path but no solid, so nobody can match its solid. Check that the path matches instead.
# "It" is the solution.
self-test-needs-seed = It makes something different each time. Start it with “{ CODE("seed = 1") }”.
self-test-starter-passes = The starter already passes every check, so there is nothing to do.
self-test-carried-work-passes = The work from the step before already passes every check, so there is nothing to do.
self-test-toolbox-lacks = The solution needs blocks that the toolbox lacks: { LIST($blocks, each: "code", separator: ", ") }.
self-test-unknown-block = The toolbox lists { QUOTE($name, most: 50) }, but no block has that name.
self-test-broken-snippet = The snippet { QUOTE($source, most: 50) } has a mistake: { $reason }
self-test-picture-not-embedded = The picture { QUOTE($description, most: 50) } is not embedded in the lesson, so it will not be shown.
self-test-secret-in-prose = { QUOTE($text, most: 50) } looks like a solution or a teacher’s note, so pupils’ copies stop there. Move it to its own box, or reword it.

## A hand-in is the file in which a pupil gives the teacher their work on one lesson.

hand-in-file-too-large = A hand-in can be at most { NUMBER($megabytes) } MB.
hand-in-file-other-kind = This is not a hand-in. The pupil can make one with the “Hand in” button.
hand-in-file-cut-off = This hand-in is cut off or damaged. Ask for it again.
hand-in-file-damaged = This hand-in is damaged at { QUOTE($place, most: 50) }. Ask for it again.
hand-in-file-newer = This hand-in comes from a newer Madeup Blocks. Update the app to mark it.
hand-in-file-unreadable = This file could not be read.
hand-in-file-other-lesson = This hand-in is for another lesson, { QUOTE($title, most: 50) }.
hand-in-file-incomplete = The pupil’s device could not read all of its saved work, so steps may be missing. Ask for it again.
hand-in-file-respaced = E-mail changed the spacing in this hand-in, so a program may differ from the pupil’s. Ask for it as an attachment.
hand-in-file-curly-quotes = A mail program or word processor has changed this hand-in’s quotation marks. Ask for it as an attachment.
# Stands for a pupil's name or a lesson's title that was left empty.
hand-in-file-no-name = No name

## The table of marks

# A pupil's mark for one step. "Not checked" is for a step that has no checks.
step-mark = { $mark ->
    [passed] Passed
    [failed] Not yet
    [error] Error
    [free] Not checked
    [absent] Not started
   *[missing] May be missing
}
# A check's goal, then what is off. Both are whole sentences.
remark-unmet = { $goal } { $feedback }
remark-earlier-passed = An earlier version passed, and was changed afterwards.
# The spreadsheet's columns. .out-of is how many steps have checks, and .problem is why a file could not be marked.
marks-column =
    .name = Name
    .step = Step { NUMBER($number) }: { $title }
    .passed = Steps passed
    .out-of = Out of
    .file = File
    .problem = Problem

## Names for projects that are made from a child's work on a step. They are stored.

step-work-name = { $lesson }: { $step }
step-work-name-passing = { $name } (when it passed)
# $owner is a pupil's name.
step-work-name-owned = { $owner } – { $name }
