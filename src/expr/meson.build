sources += files(
  'binding.c',
  'function.c',
  'expr.c',
  'markup_latex.c',
)
