### Importing a program that is written in another language, and exporting a model.

## Mistakes in any of the languages

importer-too-large = This program is longer than { NUMBER($megabytes) } MB, which is more than I can open.
importer-too-deep = This is nested or chained more than { NUMBER($most) } deep, so try splitting it into steps.
importer-number-too-large = This number is too large to work with.
importer-stray-character = I don’t know what { QUOTE($text) } means here.
importer-invisible-character = There is an invisible character here, so try typing this line again.
importer-unclosed-string = This text has no closing quote.
importer-unclosed-comment = This comment has no closing { QUOTE("*/") }.
importer-defined-twice = { QUOTE($name) } is defined twice, so give one of them another name.
importer-unknown-name = { QUOTE($name) } has not been given a value, so check its spelling.
importer-unknown-function = I can’t translate { QUOTE($name) }, because I know no function of that name.
importer-argument-count = { $count ->
    [one] { QUOTE($name) } takes { NUMBER($count) } value, but it has { NUMBER($given, useGrouping: 0) } here.
   *[other] { QUOTE($name) } takes { NUMBER($count) } values, but it has { NUMBER($given, useGrouping: 0) } here.
}
# $wanted is one of the importer-wants- messages.
importer-expected = I expected { $wanted } here, but I found { QUOTE($text) }.
    .newline = I expected { $wanted } here, but the line ends.
    .end = I expected { $wanted } here, but the file ends.
importer-wants-symbol = { QUOTE($symbol) }
importer-wants-name = a name
importer-wants-value = a value
importer-wants-string = some text in quotes
importer-wants-point = a point’s number
importer-wants-length = a length
importer-wants-instruction = a measurement or an instruction
importer-wants-line-end = the end of the line
importer-wants-squaring = { QUOTE("SA") } or { QUOTE("SD") }
importer-wants-separator = { QUOTE(";") } between two statements
importer-wants-statement = a statement
importer-wants-comparison = a comparison such as { QUOTE("<") } or { QUOTE("==") }
importer-wants-definition = { QUOTE("fun") }, { QUOTE("meth") }, { QUOTE("data") }, { QUOTE("let") }, { QUOTE("import") } or { QUOTE("produce") }
importer-wants-type = a type

## Sewing patterns, whose points are numbered

importer-unknown-measurement = { QUOTE($name) } is not a measurement, so name it on a line of its own at the top.
importer-unknown-point = There is no point { $point } yet, so make it on an earlier line.
importer-point-needs-way = Point { $point } is new, so say how to reach it, as in { QUOTE(": 10<90") }.
importer-point-exists = Point { $point } already exists, so leave out the { QUOTE(":") } and what follows it.
importer-no-direction = This length needs a direction, such as { QUOTE("<90") }, or a vector, such as { QUOTE("[0->1]") }.
importer-many-directions = These vectors may point different ways, so add a direction, such as { QUOTE("<90") }.

## 3DModelling

importer-rhino-file = This is a Rhino model, not a program: I can open a .3dm file only if it is 3DModelling text.

## Simplex. $type, $expected and $given are the names of its types, such as Float.

importer-unknown-type = I don’t know a type called { QUOTE($name) }.
importer-unknown-scope = Nothing has been imported as { QUOTE($name) }.
importer-unknown-field = { CODE($type) } has no field called { QUOTE($name) }.
importer-unknown-method = { CODE($type) } has no method called { QUOTE($name) }.
importer-type-mismatch = I expected { CODE($expected) } here, but this is { CODE($given) }.
importer-argument-mismatch = { QUOTE($name) } takes { LIST($forms, type: "or", each: "code") }, but it is given { CODE($given) }.
importer-not-vector = I expected a vector here, but this is { CODE($type) }.
importer-unknown-escape = I can’t translate { QUOTE($text) }, because text in Madeup is one plain line.
importer-not-assignable = Only a variable, a field or an item of a vector can stand before { QUOTE(":=") }.
importer-only-at-top = I can translate { QUOTE($text) } only at the top level, so move it out of these brackets.
importer-missing-library = I can’t find { QUOTE($name) }: keep it beside this file, and open the two together.
importer-import-cycle = { QUOTE($name) } ends up importing itself, so remove one of the imports.
importer-product-in-library = A library may hold only definitions, so move this product out of it.
# $reason is another of these messages.
importer-in-library = In { QUOTE($name) }, line { NUMBER($line, useGrouping: 0) }: { $reason }

## Comments that an importer writes into the Madeup. Keep each to one line.

importer-comment-centimetres = The pattern is in centimetres, and Madeup is in millimetres.
importer-comment-squaring = Squared-off lines reach right across the pattern.
importer-comment-clockwise = Angles run clockwise from the right.
importer-comment-backend = Change this function to decide what { CODE("backend") } does. For now it gives the mean of three points.
importer-comment-fields = A { CODE($type) } is a list. These are the places of its fields.

## Names in and of exported files

# A file whose own name has nothing that a file name may hold.
default-name-file = untitled
# A model that was given no name.
default-name-model = model
# A part whose own name has nothing that a file name may hold.
default-name-part = part
# Whatever a program makes before it starts a named part.
default-name-main-part = main
