property_tests = [
  'typeset',
]
