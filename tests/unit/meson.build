unit_tests = [
  'initials',
  'dictionary',
  'math_font',
  'typeset',
  'base',
  'decode',
  'xml',
  'latex',
]
