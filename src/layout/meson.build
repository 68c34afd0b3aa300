sources += files(
  'breaker.c',
)
