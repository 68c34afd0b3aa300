unit_tests = [
  'cell_lines',
  'fonts',
  'paper',
  'initials',
  'dictionary',
  'math_font',
  'typeset',
  'base',
  'decode',
  'xml',
  'latex',
  'title',
]
