sources += files(
  'alphabet.c',
)
