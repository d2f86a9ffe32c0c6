# Temporary: see src/language/wording.ts.
unconverted = { $text }
