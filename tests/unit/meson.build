unit_tests = [
  'base',
]
