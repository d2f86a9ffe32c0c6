### The text editor.

text-editor-name = Program text
text-editor-placeholder = Type your program here. Try: { CODE("move 10") }
text-editor-tools = Text tools
# A verb: to put the spacing and indents right.
text-editor-tidy = Tidy
text-editor-find = Find
# Makes lines into comments, or back again.
text-editor-comment = Turn lines on or off
text-editor-tidied = Tidied.
text-editor-already-tidy = This program is tidy already.
text-editor-cannot-tidy = Fix the problem on line { NUMBER($line, useGrouping: 0) } first, then press Tidy again.
text-editor-too-long = That is too much text: a program can hold { NUMBER($megabytes) } MB. Nothing was added, and your program is as it was.
text-editor-no-number = Put the text cursor on a number first.

## Help for the word at the text cursor

text-help-idle = Drag a number sideways to change it.
text-help-none = There is no help for this word.
text-help-example = For example:
# For a screen reader: how the word is typed, then a sentence on what it does.
text-help-spoken = { CODE($usage) }. { $help }
# $help is a sentence that says what the setting is for.
text-help-setting = { $help } It starts as { CODE($initial) }.
text-help-variable = A variable in your program.
text-help-parameter = A value that is given to this function.
text-help-function = A function that you made.
text-help-library = A library that you imported.
text-help-from-library = From the library “{ $library }”.

## CodeMirror's phrases. It puts a number in place of the dollar sign.

codemirror-completions = Suggestions
# The text boxes of the search panel.
codemirror-find-field = Find
codemirror-replace-field = Replace with
# Its buttons and tick boxes.
codemirror-next = Next
codemirror-previous = Back
codemirror-replace = Replace
codemirror-replace-all = Replace all
codemirror-match-case = Match capitals
codemirror-by-word = Whole words
codemirror-close = Close
# CodeMirror joins these two for a screen reader: “current match. move 10 on line 3.”
codemirror-current-match = current match
codemirror-on-line = on line
codemirror-replaced-one = replaced match on line $
codemirror-replaced-all = replaced $ matches
codemirror-selection-deleted = Selection deleted
# The name of an invisible character follows.
codemirror-control-character = Control character
codemirror-diagnostics = Diagnostics
codemirror-no-diagnostics = No diagnostics
