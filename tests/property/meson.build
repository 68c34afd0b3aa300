property_tests = [
]
