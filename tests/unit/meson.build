unit_tests = [
  'math_font',
  'base',
  'decode',
  'xml',
]
