property_tests = [
  'breaker',
  'shrink',
  'typeset',
]
