cmocka = dependency('cmocka', required: false, disabler: true)
python = find_program('python3')

subdir('unit')
subdir('property')
subdir('fuzz')

foreach suite, names : {'unit': unit_tests, 'property': property_tests}
  foreach name : names
    program = executable(suite + '-' + name, suite / name + '.c',
      dependencies: [internal, cmocka], build_by_default: false)
    test(name, program, suite: suite, timeout: 600)
  endforeach
endforeach

transcripts = [files('cli/run.py'), tools_folder]
test('transcripts', python, args: [transcripts, meson.current_source_dir() / 'cli'],
  depends: tools, suite: 'cli', timeout: 1200, priority: 1)
test('manual', python,
  args: [transcripts, meson.project_source_root() / 'docs', files('../README.md')],
  depends: tools, suite: 'cli', timeout: 600)

test('integration', python,
  args: ['-B', '-m', 'unittest', 'discover', '-s', meson.current_source_dir() / 'integration'],
  env: {'GREENBAR_BIN': tools_folder,
        'GREENBAR_SANITIZED': get_option('b_sanitize') == 'none' ? '' : 'yes'},
  depends: [tools, library], suite: 'integration', timeout: 2400, priority: 2)

# Built only so that the compiler and the lints see them; an integration test runs them.
foreach name : ['index_titles', 'render_formula']
  executable(name, '../samples/api' / name + '.c', link_with: library,
    include_directories: includes)
endforeach
