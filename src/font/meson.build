sources += files(
  'alphabet.c',
  'cell_font.c',
  'cell_table.c',
  'math_font.c',
  'math_opentype.c',
)
