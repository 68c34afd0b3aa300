targets = static_library('fuzz-targets', 'targets.c', dependencies: internal,
  build_by_default: false)

if get_option('fuzz')
  executable('fuzzer', 'fuzzer.c', link_with: targets, dependencies: internal,
    link_args: '-fsanitize=fuzzer')
else
  # Compiled all the same, so that it cannot rot.
  static_library('fuzzer', 'fuzzer.c', dependencies: internal)
endif

replay = executable('replay', 'replay.c', link_with: targets, dependencies: internal,
  build_by_default: false)
test('findings', replay, args: meson.current_source_dir() / 'inputs', suite: 'fuzz', timeout: 600)
