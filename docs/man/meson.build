scdoc = find_program('scdoc', required: false, disabler: true)

foreach name : ['kwic', 'mathprint', 'mathprint-pandoc']
  page = name + '.1.scd'
  if name != 'mathprint-pandoc'
    page = custom_target(input: page, output: page, command: [describe, name, 'man', '@INPUT@'],
      capture: true)
  endif
  custom_target(input: page, output: name + '.1', command: scdoc, feed: true, capture: true,
    install: true, install_dir: get_option('mandir') / 'man1')
endforeach
