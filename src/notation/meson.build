sources += files(
  'notation.c',
)
