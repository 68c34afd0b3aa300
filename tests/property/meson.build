property_tests = [
  'index',
  'words',
  'breaker',
  'breaking',
  'shrink',
  'typeset',
]
