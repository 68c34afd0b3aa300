cmocka = dependency('cmocka', required: false, disabler: true)

subdir('unit')
subdir('property')

foreach suite, names : {'unit': unit_tests, 'property': property_tests}
  foreach name : names
    program = executable(suite + '-' + name, suite / name + '.c',
      dependencies: [internal, cmocka], build_by_default: false)
    test(name, program, suite: suite, timeout: 600)
  endforeach
endforeach
