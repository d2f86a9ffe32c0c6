### Projects, and saving them.

## Names that are given to projects, and stored with them.

project-untitled = My project
# The copy that is made when two tabs have changed one project.
project-other-version = { $name } (other version)
project-first-name = My first project
# The comment at the top of the first program, which makes a star. Keep it to one line.
project-first-comment = Change a number and watch the star!
project-new-name = New project
project-recovered-name = Recovered project
# A library that came in a file or link, kept as a project although the child has one of that name.
project-shared-copy = { $name } (shared copy)

## The bar above the editor.

# The button that opens the gallery.
project-bar-projects = Projects
project-bar-name = Project name
project-bar-menu = Project menu
project-bar-saved = Saved
project-bar-saving = Saving…
project-bar-not-saved = Not saved
# Shown while a teacher looks at a pupil’s work.
project-bar-not-kept = Changes are not kept
project-bar-binned = In the bin
project-bar-deleted = Deleted

## A project’s menu. Each is a command, except the two nouns that open a dialog: History and Libraries.

project-menu-back-to-project = Back to my project
project-menu-copy-to-project = Copy to a new project
project-menu-new-project = New project
project-menu-open-file = Open a file
project-menu-save-file = Save as a file
project-menu-save-text = Save as plain text
project-menu-share = Share a link
project-menu-history = History
project-menu-libraries = Libraries
project-menu-back-up = Back up everything
project-menu-rename = Rename
project-menu-duplicate = Make a copy
project-menu-move-to-bin = Move to the bin

## Notices about saving.

project-binned-elsewhere = This project was moved to the bin in another tab.
project-deleted-elsewhere = This project is no longer saved. It may have been deleted in another tab.
# Takes the project out of the bin, or saves it again.
project-put-back = Put it back
project-forked = This project was changed in another tab too. Both are kept, and this one is now called { QUOTE($name) }.
project-last-is-newer = Your last project was saved by a newer Madeup Blocks. It is safe: update the app to open it.
project-unreadable = I cannot read that project just now. Try again in a moment.
storage-full = This device is full, so I cannot save. You can keep going, but download your work before you leave.
storage-blocked = This browser will not let me save, or read earlier work, just now. I keep trying. You can keep going, but download your work before you leave.
storage-newer = A newer Madeup Blocks has used this work, so I cannot save over it. Download yours, then reload.
storage-download = Download my work
storage-saving-again = Saving works again, and all your work is saved.
storage-damage-found = Something that was saved here is damaged. I have set it aside, and your other work is safe.
storage-see-damaged = Show me

## Earlier versions of some work.

history-title = History of { QUOTE($name) }
history-none = There are no earlier versions yet. As you work, I keep one every few minutes, and before any big change.
history-versions = Earlier versions
history-when = { DATETIME($time, dateStyle: "medium", timeStyle: "short") }
# The length and age of a version. $ago is worded by the browser: “5 minutes ago”, “yesterday”.
history-summary = { NUMBER($lines) } { $lines ->
        [one] line
       *[other] lines
    }, { $age ->
        [now] just now
        [recent] { $ago }
       *[old] on { DATETIME($time, dateStyle: "medium") }
    }
history-code = The code of this version
history-marked = Lines marked + are not in your work now.
# A loose block lies on the workspace, plugged into nothing.
history-loose-blocks = { $count ->
    [one] It also has { NUMBER($count) } loose block.
   *[other] It also has { NUMBER($count) } loose blocks.
}
history-unreadable = I cannot read what is saved here just now, so there may be versions that I cannot show.
history-restore = Go back to this version
history-open-copy = Open as a copy
history-restored = You are back at the earlier version.

## Libraries: other programs that a program imports.

libraries-help = Your program imports these. They travel with it in files and links.
# The library changes whenever that project does.
libraries-follows = Follows your project { QUOTE($name) }.
libraries-is-copy = A copy that came with this project.
libraries-open = Open it
libraries-keep = Make it a project
# Swaps the copy for the child’s own project of the same name.
libraries-use-mine = Use mine instead

## Sharing by link.

share-title = Share { QUOTE($name) }
share-help = Anyone who opens this link gets their own copy. Everything is inside the link, so nothing is uploaded.
# A noun: the label of the field that holds the link.
share-link = Link
share-copy = Copy the link
share-copied = The link is copied.
share-copy-by-hand = The link is selected. Copy it with Ctrl+C, or press and hold it.
share-long = This link is long, and some apps cut long links. If it does not open, send a file instead.
share-opened = This is your own copy of { QUOTE($name) }.
