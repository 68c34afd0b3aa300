# The cell fonts are compiled in as strings, so that text output opens no file.
cell_fonts = configuration_data()
foreach name : ['unicode', 'ascii']
  text = import('fs').read(name + '.cells')
  foreach escape : [['\\', '\\\\'], ['"', '\\"'], ['?', '\\?'], ['\n', '\\n']]
    text = text.replace(escape[0], escape[1])
  endforeach
  cell_fonts.set(name.to_upper() + '_CELLS', '"' + text + '"')
endforeach
configure_file(output: 'cell_fonts.h', configuration: cell_fonts)
# Where the default fonts are, so that a run can open them without asking fontconfig. A font that
# is not found here, or that moves later, is looked for by its family name.
fs = import('fs')
font_folders = []
foreach root : ['/usr/share', '/usr/local/share']
  foreach folder : ['texmf/fonts/opentype/public/lm', 'texmf/fonts/opentype/public/lm-math',
                    'texmf-dist/fonts/opentype/public/lm',
                    'texmf-dist/fonts/opentype/public/lm-math', 'fonts/OTF', 'fonts/TTF',
                    'fonts/truetype/dejavu', 'fonts/dejavu', 'fonts/dejavu-sans-mono-fonts']
    font_folders += root / folder
  endforeach
endforeach

font_paths = configuration_data()
foreach name, file : {
  'MATH': 'latinmodern-math.otf',
  'ROMAN': 'lmroman10-regular.otf',
  'ROMAN_BOLD': 'lmroman10-bold.otf',
  'ROMAN_ITALIC': 'lmroman10-italic.otf',
  'ROMAN_BOLD_ITALIC': 'lmroman10-bolditalic.otf',
  'MONO': 'DejaVuSansMono.ttf',
  'MONO_BOLD': 'DejaVuSansMono-Bold.ttf',
  'MONO_ITALIC': 'DejaVuSansMono-Oblique.ttf',
  'MONO_BOLD_ITALIC': 'DejaVuSansMono-BoldOblique.ttf',
}
  found = ''
  foreach folder : font_folders
    if found == '' and fs.is_file(folder / file)
      found = folder / file
    endif
  endforeach
  font_paths.set_quoted('FONT_PATH_' + name, found)
endforeach
configure_file(output: 'paths.h', configuration: font_paths)
