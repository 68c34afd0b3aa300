property_tests = [
  'algebra',
  'classics',
  'pager',
  'index',
  'words',
  'breaker',
  'breaking',
  'shrink',
  'typeset',
  'markup',
  'infix',
]
