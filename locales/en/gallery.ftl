### The gallery, which shows every project as a card.

gallery-title = Projects
gallery-sections = Kinds of project
# The child’s own projects.
gallery-section-mine = Mine
gallery-section-examples = Examples
# A noun: where removed projects wait.
gallery-section-bin = Bin
# Saved work that cannot be read.
gallery-section-damaged = Damaged
# The label of the search field.
gallery-search = Search
gallery-found = { $count ->
    [one] { NUMBER($count) } match.
   *[other] { NUMBER($count) } matches.
}
gallery-nothing-found = Nothing here matches { QUOTE($words) }.
gallery-try-these = Try one of these
gallery-show-more = Show more
gallery-examples-help = Each one opens as your own copy, so change anything you like.
gallery-newer = { $count ->
    [one] A newer Madeup Blocks saved { NUMBER($count) } more project. Nothing is lost: update the app to see everything.
   *[other] A newer Madeup Blocks saved { NUMBER($count) } more projects. Nothing is lost: update the app to see everything.
}
gallery-gone = That project was deleted in another tab.
gallery-unreadable = I cannot read everything that is saved here just now, so some projects may not be shown.

## Cards. $ago is worded by the browser: “5 minutes ago”, “yesterday”.

gallery-changed = { $age ->
    [now] Changed just now
    [recent] Changed { $ago }
   *[old] Changed on { DATETIME($time, dateStyle: "medium") }
}
# When the project was put in the bin.
gallery-binned = { $age ->
    [now] Binned just now
    [recent] Binned { $ago }
   *[old] Binned on { DATETIME($time, dateStyle: "medium") }
}
# A badge, not a command: this is the project that is open.
gallery-open-now = Open now
# A badge on an example that has sliders to play with.
gallery-has-sliders = Sliders
gallery-start-from-nothing = Start from nothing
# The button that opens a project’s menu.
gallery-more-for = More for { $name }
gallery-new-name = New name

## The bin.

gallery-moved-to-bin = { QUOTE($name) } is in the bin.
gallery-undo = Undo
# Takes a project out of the bin.
gallery-put-back = Put back
gallery-was-put-back = { QUOTE($name) } is back with your projects.
gallery-delete-forever = Delete for ever
gallery-confirm-delete = { QUOTE($name) } and its history will be gone. You cannot undo this.
gallery-empty-bin = Empty the bin
gallery-confirm-empty = { $count ->
    [one] { NUMBER($count) } project will be gone for ever. You cannot undo this.
   *[other] { NUMBER($count) } projects will be gone for ever. You cannot undo this.
}
gallery-bin-help = Projects stay in the bin until you delete them.
gallery-bin-is-empty = The bin is empty.

## Where work is kept. The Home Screen is an iPad’s or iPhone’s.

gallery-kept-here = Your work is kept in this browser only. Back it up now and then.
gallery-may-be-cleared = Your work is kept in this browser, which may clear it. Back it up now and then.
gallery-before-home-screen = Safari may clear your work after a week away, but not on the Home Screen. The app starts empty there, so back up first, then add it to the Home Screen, then open your backup in it.
gallery-on-home-screen = Work that you made in Safari does not come here by itself. Back it up in Safari, then open that file here.

## Saved work that cannot be read.

damaged-help = I could not read these, so I set them aside just as they were. They are in every backup too.
damaged-unnamed = Damaged work
# A verb, on a button.
damaged-download = Download
damaged-recover = Open its last good version
damaged-confirm = This damaged work will be gone. Download it first if someone might be able to mend it.
