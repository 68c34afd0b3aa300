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
  'fold.c',
  'index.c',
  'intake.c',
  'parts.c',
  'piece.c',
  'reference.c',
  'shelf.c',
  'spool.c',
  'walk.c',
  'book/back_matter.c',
  'book/book.c',
  'book/entries.c',
  'book/links.c',
  'book/measured.c',
  'book/title.c',
  'sort/batch.c',
  'sort/radix.c',
  'sort/runs.c',
  'words/function_words.c',
  'words/pattern.c',
  'words/vocabulary.c',
  'words/word_list.c',
  'words/word_shape.c',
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
