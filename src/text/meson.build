sources += files(
  'utf8.c',
  'escape.c',
)
