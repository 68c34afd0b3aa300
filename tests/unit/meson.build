unit_tests = [
  'math_font',
  'typeset',
  'base',
  'decode',
  'xml',
]
