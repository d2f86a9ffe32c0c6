### Mistakes in a program, and hints about it. A message's id is the code that the library gives.

## Values, as the object of a sentence: “…but it got the number 5.”

value-number = the number { CODE($shown) }
value-string = the text { CODE($shown) }
value-array = { $editor ->
    [blocks] the list { CODE($shown) }
   *[text] the array { CODE($shown) }
}
value-function = the function { BUILTIN($name) }
# A view is a saved place and heading of the cursor.
value-handle = { $kind ->
    [path] a path
    [view] a view
   *[solid] a solid
}
# $shown is true, false or nothing.
value-keyword = { BUILTIN($shown) }

## Round another message, which is $reason

in-library = In the library "{ $library }", line { NUMBER($line, useGrouping: 0) }: { $reason }
with-en-dash-note = { $reason } I read the long dash (–) on this line as a minus; if it starts a comment, type -- instead.

## Names

unknown-name =
    .blank = There is an empty space here. Put a value in it.

## Limits

# Ends a run that is being recorded for stepping.
trace-full = This program has more steps than I can keep.
