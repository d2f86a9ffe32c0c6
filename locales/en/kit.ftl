### Dialogs, notices and downloads, which every screen uses.

dialog-ok = OK
dialog-cancel = Cancel
# A verb: the button that closes a dialog.
dialog-close = Close
# The button that takes a notice away.
notice-dismiss = Dismiss

download-asked = I asked your browser to download “{ CODE($file) }”.
# Shown when the app is inside another page, such as a school’s learning platform.
download-frame-may-block = No file? The page around this one may have blocked it.
download-own-tab = Open in its own tab

## A download that has been carried to a tab of its own, inside a link.

file-link-title = Your file
file-link-holds = This link holds the file “{ CODE($file) }”.
# A verb, on a button.
file-link-download = Download
file-link-work-stays = The work is still in the page where it was made. This tab may not have it, so go back there to carry on.
# Opens advice for when the download did not arrive.
file-link-no-file = No file?
file-link-paste-it = Copy this link, open a new tab yourself, and paste the link into its address bar.
file-link-tab-blocked = I could not open a new tab from here. This link holds “{ CODE($file) }”. Copy it, open a new tab yourself, and paste the link into its address bar. You can also send the link to your teacher.
file-link-try-again = Try again
file-link-too-big = “{ CODE($file) }” is too big to take to another tab. Share your project as a link from its menu, open that link in a new tab, and make the file there.
