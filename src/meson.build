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

library = shared_library('greenbar', link_whole: archive, dependencies: dependencies,
  version: meson.project_version(), soversion: 1, install: true)
import('pkgconfig').generate(name: 'greenbar', libraries: ['-L${libdir}', '-lgreenbar'],
  description: 'Key-word indexes and two-dimensional mathematics')

subdir('cli')
