property_tests = [
  'index',
  'words',
  'breaker',
  'shrink',
  'typeset',
]
