project('greenbar', 'c',
  version: '1.0.0',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=release', 'b_ndebug=false'])

compiler = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE', '-DGREENBAR_VERSION="@0@"'.format(meson.project_version()),
  '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wvla',
  language: 'c')

# FLINT comes first: the loader seeks its thousands of symbols in each library in turn.
dependencies = []
# Arb, for ball arithmetic, became a part of FLINT in version 3.
if not compiler.has_header('flint/acb.h')
  arb = compiler.find_library('flint-arb', required: false)
  dependencies += arb.found() ? arb : compiler.find_library('arb', has_headers: 'acb.h')
endif
dependencies += compiler.find_library('flint', has_headers: 'flint/fmpq_mpoly.h')
foreach name : ['gmp', 'icu-uc', 'icu-i18n', 'libxml-2.0', 'harfbuzz', 'cairo', 'freetype2',
                'fontconfig', 'jansson', 'libzip']
  dependencies += dependency(name, include_type: 'system')
endforeach
dependencies += [dependency('threads'), compiler.find_library('m')]

includes = include_directories('include', 'src', '.')
sources = []
subdir('fonts')
subdir('src')
subdir('docs/man')
subdir('tests')

install_headers('include/greenbar/greenbar.h', subdir: 'greenbar')
install_subdir('docs', install_dir: get_option('datadir') / 'doc/greenbar',
  strip_directory: true, exclude_directories: 'man')
install_subdir('samples', install_dir: get_option('datadir') / 'doc/greenbar',
  exclude_directories: 'report/out')
