### The form in which a teacher writes a lesson.

lesson-editor-title = Lesson editor
# The titles that a new lesson and a new step are given.
lesson-editor-new-lesson = My lesson
lesson-editor-new-step = Step { NUMBER($number) }
lesson-editor-untitled = No title yet
lesson-editor-storage = { $storage ->
    [saved] Saved on this device
    [saving] Saving…
    [notSaved] Not saved. Hand the lesson out as a file to keep it.
    [deleted] This lesson was removed in another tab. Change anything to keep it.
   *[unchanged] Changes are saved on this device as you make them
}
# A button that shows earlier versions.
lesson-editor-history = History
lesson-editor-restored = You are back at the earlier version.
lesson-editor-copied = That version is now on your desk, as “{ $title }”.
lesson-editor-forked = This lesson was also changed in another tab. You now have both versions.
# A button that opens the lesson as a pupil sees it.
lesson-editor-try-it = Try it
lesson-editor-contents = Parts of the lesson
lesson-editor-about = About the lesson
lesson-editor-add-step = Add a step
lesson-editor-move-up = Move this step earlier
lesson-editor-move-down = Move this step later
lesson-editor-remove-step = Remove this step
lesson-editor-removed = “{ $title }” was removed.
lesson-editor-undo = Undo
lesson-editor-preview = What pupils see
lesson-editor-target = What the solution makes

## About the whole lesson

lesson-editor-lesson-title = Lesson title
lesson-editor-summary = Summary for the lesson map
# Of the pupils that the lesson suits.
lesson-editor-age = Age
# How long the lesson takes.
lesson-editor-minutes = Minutes
lesson-editor-goals = Goals, one on each line
# Which editor the lesson opens in.
lesson-editor-view = Starts in
    .blocks = Blocks
    .text = Text
    .split = Side by side
# Which blocks the lesson offers.
lesson-editor-toolbox = Toolbox
    .list = Blocks that I choose
lesson-editor-chosen-blocks = Blocks to offer
lesson-editor-needed-blocks = Choose what my solutions need
lesson-editor-introduction = Introduction
lesson-editor-notes = Teacher’s notes

## One step

lesson-editor-step-title = Step title
lesson-editor-instructions = Instructions
# A button for bold type, and the words that it inserts when none are selected.
lesson-editor-bold = Bold
lesson-editor-bold-sample = bold words
lesson-editor-add-snippet = Insert my current program
lesson-editor-add-picture = Add a picture
lesson-editor-describe-picture = Describe the picture for someone who cannot see it
lesson-editor-not-picture = That file is not a picture that this browser can read.
lesson-editor-picture-too-large = A picture can be at most { NUMBER($megabytes) } MB.
lesson-editor-no-room-for-picture = This lesson has no room for another picture.
# The program that a step begins with.
lesson-editor-starter = Starter
lesson-editor-carry-over = Continue from the pupil’s work in the step before
lesson-editor-solution = Solution
lesson-editor-use-current = Use my current program
lesson-editor-replaced = Your current program is now in its place.
lesson-editor-nothing-current = Your current program is empty. Choose “Build it with blocks” to make one.
lesson-editor-build = Build it with blocks
lesson-editor-building = { $part ->
    [starter] Starter for “{ $step }”
   *[solution] Solution for “{ $step }”
}
lesson-editor-building-help = Build the program here. It is saved in your lesson as you go, without any loose blocks.
lesson-editor-back = Back to the lesson editor
lesson-editor-hints = Hints
lesson-editor-add-hint = Add a hint
lesson-editor-remove-hint = Remove hint { NUMBER($number) }
