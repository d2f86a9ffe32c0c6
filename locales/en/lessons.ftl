### Taking a lesson: the map, the panel beside the editor, and handing in.

## The lesson map

lesson-map-title = Lessons
lesson-map-welcome = What will you make?
lesson-map-invitation = Every lesson ends with something you can print. Take them in any order.
lesson-map-tally = { NUMBER($done) } of { NUMBER($count) } lessons finished
# A button. $title is a lesson's.
lesson-map-start = Start: { $title }
# A button that returns to a lesson that has been begun.
lesson-map-carry-on = Carry on: { $title }
lesson-map-open-file = Open a lesson file
lesson-map-desk = Teacher’s desk
# Headings over groups of lessons.
lesson-map-from-teacher = From your teacher
lesson-map-written-here = Written here
lesson-map-course = The course
# Under a lesson whose steps are all done.
lesson-map-finished = Finished
lesson-map-steps-done = { $count ->
    [one] { NUMBER($done) } of { NUMBER($count) } step
   *[other] { NUMBER($done) } of { NUMBER($count) } steps
}
# $age is as the teacher typed it, such as “9-11”.
lesson-age = Age { $age }
# How long a lesson takes.
lesson-minutes = { NUMBER($minutes) } min
lesson-step-count = { $count ->
    [one] { NUMBER($count) } step
   *[other] { NUMBER($count) } steps
}
lesson-map-unreadable = I cannot read everything that is saved here just now, so some lessons and progress may not be shown.

## Opening a lesson file

lesson-updated = “{ $title }” is up to date. Your work on it is kept.
lesson-replace = Replace the copy that is here?
lesson-replace-warning = Your copy of { QUOTE($title) } has solutions or teacher’s notes, and this one has none. Cancel keeps yours.
# A button.
lesson-replace-confirm = Replace it
lesson-invalid = This lesson cannot be opened
# A list of mistakes follows each of these two.
lesson-invalid-file = Something needs mending in “{ CODE($file) }”:
lesson-invalid-link = Something needs mending in the lesson in this link:
lesson-invalid-line = Line { NUMBER($line, useGrouping: 0) }:

## The panel beside the editor

lesson-started-afresh-elsewhere = This lesson was started afresh, perhaps in another tab. The work that was here is in Projects.
lesson-kept-both = You changed this step in two tabs. The other version is now one of your projects.
lesson-leave = Leave the lesson
# A button over the last line that shows of a step, when there is more below.
lesson-read-on = More
lesson-expand = Show more of the lesson
# Names the row of numbered steps for a screen reader.
lesson-steps = Steps
lesson-instructions = What to do
lesson-step-of = Step { NUMBER($number) } of { NUMBER($count) }
lesson-step-button = Step { NUMBER($number) }: { $title }
lesson-step-button-done = Step { NUMBER($number) }: { $title } (done)
# Over the list of what a step's work must do.
lesson-goals = Your goal
# A screen reader says one of these two before each goal.
lesson-goal-met = Done:
lesson-goal-unmet = Not yet:
lesson-check = Check my work
lesson-checking = Checking…
# A button that goes back one step.
lesson-previous-step = Step before
lesson-next-step = Next step
lesson-skip = Skip to the next step
# The button on the last step.
lesson-finish = Finish
# The ghost is a see-through model of what the step should make.
lesson-show-ghost = Show the ghost
lesson-hint = Hint { NUMBER($number) }
lesson-first-hint = Give me a hint
lesson-next-hint = Another hint
lesson-show-solution = Show a solution
# The heading over a solution.
lesson-solution = One way to do it
lesson-start-again = Start this step again
lesson-started-again = This step is back at its start. Your work is in its history.
lesson-history = History of this step
lesson-passed-before = You had this step working before.
lesson-bring-back = Bring that version back
# Praise for passing a step. They take turns.
lesson-cheer =
    .first = You did it!
    .second = That’s it!
    .third = Well done!
    .fourth = Nicely made!
# $feedback is one or more whole sentences.
lesson-not-yet = Not yet. { $feedback }
lesson-removed-steps = Your work on steps that this lesson no longer has

## The end of a lesson

lesson-finished = Lesson complete!
lesson-nearly-finished = Nearly there
lesson-your-model = Your model
lesson-practised = What you practised
lesson-steps-left = { $count ->
    [one] You have { NUMBER($count) } step still to do. You can go back at any time.
   *[other] You have { NUMBER($count) } steps still to do. You can go back at any time.
}
lesson-export = Export for the printer
lesson-keep = Keep as a project
lesson-kept = This is now one of your projects. Change it however you like.
# A button. $title is the next lesson's.
lesson-next-lesson = Next: { $title }
lesson-all-lessons = All lessons

## Handing in

# A button and a title: to give one's work to the teacher.
lesson-hand-in = Hand in
lesson-hand-in-help = This makes one file with your work on every step. Give the file to your teacher.
lesson-hand-in-name = Your name
lesson-hand-in-download = Download my work
# The name of the file, without its extension.
lesson-hand-in-file = { $pupil } - { $lesson }
lesson-hand-in-advice = Give that file to your teacher.
# Beside each step's title.
lesson-hand-in-step = { $state ->
    [done] Done
    [started] Started
    [unread] Cannot be read
   *[new] Not started
}
lesson-hand-in-lacks-steps = I cannot read what is saved here just now, so the file may lack your work on { LIST($steps, each: "quote", most: 5) }.
lesson-hand-in-lacks-work = I cannot read what is saved here just now, so the file may lack some of your work.
lesson-hand-in-try-again = Try again
lesson-hand-in-anyway = Download it anyway

## Starting afresh, for the next pupil at a shared computer

lesson-afresh-title = Start a lesson afresh
lesson-afresh-help = Has someone else used this computer, or do you want another go? The work done so far moves to Projects, and the lesson starts again at step 1. If that work still has to be handed in, do that first.
lesson-afresh-lesson = Lesson
lesson-afresh-owner = Who did the work so far? (optional)
lesson-afresh-cancel = Cancel
lesson-afresh-confirm = Keep the work and start afresh
# $projects is how many projects the earlier work became.
lesson-afresh-done = { $projects ->
    [0] The lesson is back at its start.
   *[other] The lesson is back at its start. The earlier work is in Projects.
}
lesson-afresh-failed = I could not put all of that work away safely, so it is still in the lesson.
