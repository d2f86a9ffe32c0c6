### Opening a program that is written in another language.

# $reason is another of these messages.
importer-in-library = In { QUOTE($name) }, line { NUMBER($line, useGrouping: 0) }: { $reason }
