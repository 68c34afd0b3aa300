unit_tests = [
  'base',
  'decode',
  'xml',
]
