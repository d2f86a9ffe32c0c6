# $help is a sentence that says what the setting is for.
text-help-setting = { $help } It starts as { CODE($initial) }.
