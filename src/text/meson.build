sources += files(
  'ascii.c',
  'bidi.c',
  'utf8.c',
  'escape.c',
)
