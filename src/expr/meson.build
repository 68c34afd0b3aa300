sources += files(
  'binding.c',
  'function.c',
)
