sources += files(
  'face.c',
  'fonts.c',
  'installed.c',
  'outline.c',
  'shape.c',
  'alphabet.c',
  'cell_font.c',
  'cell_table.c',
  'math_font.c',
  'math_opentype.c',
)
