sources += files(
  'catalog.c',
  'duplicates.c',
  'reader.c',
  'window.c',
  'formats/lines.c',
  'title/markup.c',
  'title/math.c',
  'title/tex.c',
  'title/tex_commands.c',
  'title/title.c',
)
