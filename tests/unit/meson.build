unit_tests = [
  'initials',
  'math_font',
  'typeset',
  'base',
  'decode',
  'xml',
]
