### Used by the functions that other messages call.

# The quotation marks that QUOTE puts round someone's words, and BUILTIN round a block's.
quotation = “{ $text }”
# Ends a list that is too long to show: “a, b and 3 more”.
list-more = { NUMBER($count) } more
