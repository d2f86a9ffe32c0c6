### Opening files and links.

## Why a link cannot be made or opened.

link-cut-off = This link is cut off: its end is missing. Ask for the whole link, or for a file instead.
link-damaged = Part of this link has been changed, so it cannot be opened. Ask for it again.
link-newer = This link comes from a newer Madeup Blocks. Reload the page to update, then try it again.
link-too-big-to-make = This is too big to fit in a link. Save it as a file and share that instead.
link-too-big-to-open = This link holds too much to open. The most is { NUMBER($megabytes) } MB. Ask for a file instead.

## Why a file cannot be opened. Each follows a sentence that names the file, which is the “it”.

file-empty = There is nothing in it.
file-unreadable = This device would not let me read it.
file-is-document = It is a word processor’s document, not a project or a lesson file. Save it as plain text, then open that.
file-is-outlook-or-office = It is an Outlook message or an old Office document. Save the attachment by itself, or the document as plain text.
file-locked = It is locked with a password. Unzip it yourself, or zip it again without one.
file-other-packing = It is packed in a way that I cannot read. Unzip it yourself, then open what is inside.
file-too-deep = It is packed inside too many zips or e-mails. Take it out, then open it.
file-empty-email = It is an e-mail with no work in it or attached to it.
file-is-backup = It is a backup, not a hand-in. The pupil can make one with the “Hand in” button.
file-unknown = It is not a project, a program, a lesson or a backup.
file-not-lesson = It is not a lesson.
file-is-model = It is a finished 3D model, with no program inside. Open the project that made it.
file-partly-read = Part of it is missing or damaged, so some of its files could not be read.
file-cut-off = Part of it is missing or has been changed. Try saving or sending it again.
file-curly-quotes = A word processor has changed its quotation marks. Use the file just as it was saved.
file-newer = It comes from a newer Madeup Blocks. Reload the page to update, then try again.
file-damaged = It is damaged. Try saving or sending it again.
# $place is a path in the file’s data, such as work.source.
file-damaged-at = It is damaged at { QUOTE($place) }. Try saving or sending it again.
# $reason is a whole sentence about a mistake in a program.
file-mistake-at = Line { NUMBER($line, useGrouping: 0) }: { $reason }
file-too-big = It is too big. The most for this kind of file is { NUMBER($megabytes) } MB.
file-program-too-big = The program { QUOTE($name) } in it is too big. The most is { NUMBER($megabytes) } MB.
file-unzips-too-big = It is too big when unzipped. The most is { NUMBER($megabytes) } MB.
file-too-many = There are too many things in it. The most is { NUMBER($most) }.

## Archives from the original Madeup, an older program by other authors.

# Becomes a comment at the top of a program.
archive-blocks-heading =
    These are blocks from the original Madeup, which cannot be run here.
    Open them there, switch to text, and paste the text into this project.
archive-blocks-kept = I cannot run the original Madeup’s blocks, so I kept them as comments in { LIST($names, each: "quote", most: 3) }. Switch them to text in the original Madeup, then bring that text here.
archive-entries-skipped = I found no program in { LIST($names, each: "quote", most: 3) }.

## Notices while files are opened.

opening-drop-here = Drop to open
opening-working = Opening your files…
# $reason is one of the sentences above.
opening-refused = I could not open { QUOTE($name) }. { $reason }
opening-more-refused = { $count ->
    [one] I could not open { NUMBER($count) } more file either.
   *[other] I could not open { NUMBER($count) } more files either.
}
opening-too-much = That is too much to open at once. The most is { NUMBER($files, useGrouping: 0) } files, or { NUMBER($megabytes) } MB.
opening-partly-read = Part of { QUOTE($name) } is missing or damaged. I opened all that I could read.
opening-added = { $count ->
    [one] I added { NUMBER($count) } project.
   *[other] I added { NUMBER($count) } projects.
}
opening-already-here = You already have everything in that file.

## Backups: everything on the device, as a zip.

backup-working = Making your backup…
# A file’s name. $day is like 2026-01-31. $part is empty, or the number of a second or later zip.
backup-name = Madeup Blocks backup { $day } { $part }
backup-name-incomplete = Madeup Blocks backup { $day } { $part } incomplete
backup-advice = To restore it, open it here like any other file.
backup-impossible = I could not read the work that is saved here, so there is no backup yet.
backup-try-again = Try again
# $lacks is one of the two sentences that follow these two.
backup-incomplete = This backup is not whole, because I could not read everything that is saved here. { $lacks }
backup-was-incomplete = That backup was not whole when it was made. { $lacks }
backup-lacks = It lacks { LIST($names, each: "quote", most: 5) }, and perhaps other work.
backup-may-lack = It may lack projects and lessons from earlier visits.
backup-nothing-new = You already have everything in that backup.
backup-restored = { $count ->
    [one] The backup is restored, with { NUMBER($count) } project added.
   *[other] The backup is restored, with { NUMBER($count) } projects added.
}
# Follows the sentence above. It counts projects and other work.
backup-kept-both = { NUMBER($count) } had changed since then, so I kept both versions.
backup-unreadable = { $count ->
    [one] I could not read { NUMBER($count) } thing in the backup. Keep the file, and try again after an update.
   *[other] I could not read { NUMBER($count) } things in the backup. Keep the file, and try again after an update.
}
backup-restored-unsaved = The backup is open, but I could not save it on this device. Keep the file.

## Choosing the character encoding of a file that does not name one.

encoding-title = Which letters look right?
encoding-help = { $count ->
    [1] This file was saved in an old way, and I am not sure of its letters.
   *[other] These { NUMBER($count) } files were saved in an old way, and I am not sure of their letters. A choice for one is tried on the others too.
}
# Shows the less likely choices.
encoding-more = None of these
# A verb, on a button.
encoding-open = Open
# Follows a sentence that names the file.
encoding-not-chosen = I am not sure of its letters. Open it again and choose them, or save it as UTF-8.

## Writing systems. One stands under each way of reading the file.

encoding-unicode = Unicode
encoding-western = Western European
encoding-central = Central European
encoding-cyrillic = Cyrillic
encoding-greek = Greek
encoding-arabic = Arabic
encoding-japanese = Japanese
encoding-simplified-chinese = Simplified Chinese
encoding-traditional-chinese = Traditional Chinese
encoding-korean = Korean
encoding-turkish = Turkish
encoding-baltic = Baltic
encoding-hebrew = Hebrew
encoding-thai = Thai
