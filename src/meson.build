foreach layer : ['base', 'text', 'font', 'layout', 'render', 'notation', 'expr', 'algebra',
                 'catalog', 'index', 'api']
  subdir(layer)
endforeach

# The tools and the tests link this archive, so each takes only the parts and libraries it uses.
archive = static_library('greenbar-internal', sources,
  include_directories: includes, dependencies: dependencies,
  gnu_symbol_visibility: 'hidden', pic: true)
internal = declare_dependency(
  link_with: archive, include_directories: includes, dependencies: dependencies)

subdir('cli')
