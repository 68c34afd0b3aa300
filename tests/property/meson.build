property_tests = [
  'pager',
  'index',
  'words',
  'breaker',
  'breaking',
  'shrink',
  'typeset',
  'markup',
]
