sources += files(
  'memory.c',
)
