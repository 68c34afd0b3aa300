command_line = declare_dependency(dependencies: internal,
  link_with: static_library('command-line', 'console.c', 'options.c', 'program.c',
    dependencies: internal))

tools = []
foreach name, source : {'kwic': 'kwic.c', 'mathprint': 'mathprint.c',
                        'mathprint-pandoc': 'pandoc.c'}
  tools += executable(name, source, dependencies: command_line, install: true)
endforeach
tools_folder = meson.current_build_dir()

describe = executable('describe', 'describe.c', dependencies: command_line)
foreach name : ['kwic', 'mathprint']
  custom_target(output: name + '.bash', command: [describe, name, 'bash'], capture: true,
    install: true, install_dir: get_option('datadir') / 'bash-completion/completions')
  custom_target(output: '_' + name, command: [describe, name, 'zsh'], capture: true,
    install: true, install_dir: get_option('datadir') / get_option('zsh_functions'))
endforeach
