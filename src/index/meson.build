# The style sheet and the script of the HTML page are compiled in as strings.
html_assets = configuration_data()
foreach name : ['css', 'js']
  text = import('fs').read('write/page.' + name)
  foreach escape : [['\\', '\\\\'], ['"', '\\"'], ['?', '\\?'], ['\n', '\\n']]
    text = text.replace(escape[0], escape[1])
  endforeach
  html_assets.set('PAGE_' + name.to_upper(), '"' + text + '"')
endforeach
configure_file(output: 'html_assets.h', configuration: html_assets)

sources += files(
  'book/back_matter.c',
  'book/book.c',
  'book/entries.c',
  'book/measured.c',
  'book/reference.c',
  'book/title.c',
  'batch.c',
  'fold.c',
  'function_words.c',
  'index.c',
  'intake.c',
  'parts.c',
  'pattern.c',
  'piece.c',
  'radix.c',
  'reference.c',
  'runs.c',
  'shelf.c',
  'spool.c',
  'vocabulary.c',
  'walk.c',
  'word_list.c',
  'word_shape.c',
  'write/data.c',
  'write/document.c',
  'write/html.c',
  'write/latex.c',
  'write/lists.c',
  'write/roff.c',
  'write/sheet.c',
  'write/text.c',
  'write/typewriter.c',
)
