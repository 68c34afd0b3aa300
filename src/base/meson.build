sources += files(
  'arena.c',
  'buffer.c',
  'diagnostic.c',
  'input.c',
  'memory.c',
  'option.c',
  'output.c',
  'slice.c',
  'table.c',
  'vector.c',
  'workers.c',
)
