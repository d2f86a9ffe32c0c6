### The teacher's desk: handing out, marking and worksheets.

desk-title = Teacher’s desk
desk-write = Write a lesson
desk-write-help = Fill in a form and build the answers with blocks.
desk-add-file = Add a lesson file
desk-add-file-help = One from a colleague, or one that you wrote by hand.
# To mark is to grade. A hand-in is a file of one pupil's work.
desk-mark = Mark hand-ins
desk-mark-help = Choose the whole class’s files, or drop them here.
desk-own-lessons = Your lessons
desk-course = The course
# Where a lesson came from.
desk-written-here = Written here
desk-from-file = From a file
# A button: to give a lesson to pupils.
desk-hand-out = Hand out
desk-worksheet = Worksheet
desk-edit = Edit
desk-edit-copy = Edit a copy
# The title that a copy of a lesson is given.
desk-copy-title = { $title } (my version)
desk-remove = Remove
desk-remove-title = Remove this lesson?
desk-remove-warning = “{ $title }” will be removed from this device. Work done on it is kept, and comes back with the lesson’s file.
desk-notes = Goals and teacher’s notes

## Handing out

hand-out-title = Hand out “{ $lesson }”
hand-out-choose = What should the copy hold?
hand-out-without = Without solutions
hand-out-without-help = For a class. Checks, hints and the ghost all work. Your notes are left out.
hand-out-with = With solutions and notes
hand-out-with-help = For a colleague, or as your own backup. A pupil can see a solution after the last hint.
hand-out-file = Download the file
hand-out-link = Make a link
hand-out-preparing = Getting the lesson ready…
hand-out-how = Pupils drop the file on Madeup Blocks, or follow the link. Nobody needs an account.
# The name of the file, without its extension.
hand-out-file-with-solutions = { $lesson } (with solutions)
# $cause is a whole sentence.
hand-out-unreadable = This lesson cannot be handed out yet. { $cause }

## The self-test, which tries a lesson's own solutions against its checks

self-test-view-running = Testing the lesson…
self-test-view-passed = The self-test passed: every solution works, every step leaves something to do, and the toolbox is enough.
self-test-view-no-checks = No step has a check yet, so there is nothing to mark. Give a step a solution, then add a check.
self-test-view-found = { $count ->
    [one] The self-test found { NUMBER($count) } thing to mend:
   *[other] The self-test found { NUMBER($count) } things to mend:
}
self-test-view-in-step = Step { NUMBER($number) }:

## The table of marks

# Grading pupils' work.
marks-title = Marking
marks-add = Add hand-ins
marks-download-csv = Download marks (CSV)
marks-download-models = Download all STLs
marks-cancel = Cancel
marks-carry-on = Mark the rest
marks-clear = Clear the table
marks-empty = Drop your class’s hand-in files here
marks-empty-help = A folder, a zip or saved e-mails will do too. Every step is checked again on this computer. Nothing is sent anywhere.
marks-needs-lesson = These hand-ins are for “{ $title }”, which is not on this device. Add its lesson file to mark them.
marks-add-lesson = Add the lesson file
marks-too-many = The table holds at most { NUMBER($most) } files. The others were left out.
marks-task = { $name ->
    [zipping] Making STLs: { NUMBER($done) } of { NUMBER($count) } done
   *[marking] Marking: { NUMBER($done) } of { NUMBER($count) } done
}
marks-summary = { $pupils ->
    [one] { NUMBER($pupils) } pupil
   *[other] { NUMBER($pupils) } pupils
} · { NUMBER($finished) } passed every step{ $unmarked ->
    [0] { "" }
    [one] { " " }· { NUMBER($unmarked) } file not marked
   *[other] { " " }· { NUMBER($unmarked) } files not marked
}
# Names the table of grades for a screen reader.
marks-table = Marks
marks-pupil = Pupil
marks-progress = Progress
marks-score = { NUMBER($passed) } of { NUMBER($count) }
marks-totals = Passed in the class
marks-waiting = Waiting to be marked
# $mark is a word such as “Passed”, and $name is a pupil's.
marks-open-cell = { $mark }: open step { NUMBER($step) } of { $name }
marks-remove = Take { CODE($file) } off the table
# The names of two files, without their extensions.
marks-csv-name = { $lesson } marks
marks-zip-name = { $lesson } models
marks-no-models = Nobody has made a solid yet.
marks-without-model = The zip has no model from: { $names }.
# A step in a list or a column's heading.
teacher-numbered-step = { NUMBER($number) }. { $title }

## Looking at one pupil's work

pupils-work-title = { $name }’s work
pupils-work-step = Step
# $mark is a word such as “Passed”.
pupils-work-step-option = { NUMBER($number) }. { $title } ({ $mark })
pupils-work-not-kept = Try anything you like. Changes here are not kept.
pupils-work-back = Back to marking

## The worksheet, for printing on paper

worksheet-title = Worksheet
# A button: to print on paper.
worksheet-print = Print
# Three tick boxes, for what the sheet holds.
worksheet-as-blocks = Code as blocks
worksheet-hints = Hints
worksheet-answers = Solutions and notes
# Two blanks for the pupil to fill in.
worksheet-name = Name
worksheet-date = Date
worksheet-goals = Goals
worksheet-notes = Teacher’s notes
# Over the program that a step begins with.
worksheet-starter = Start with
worksheet-solution = Solution
# These two describe pictures.
worksheet-step-picture = What this step makes
worksheet-lesson-picture = What this lesson makes
