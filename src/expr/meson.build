sources += files(
  'binding.c',
  'function.c',
  'expr.c',
)
