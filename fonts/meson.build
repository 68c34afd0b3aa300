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
