sources += custom_target('named-characters', output: 'named_characters.inc',
  input: 'named_characters.py', command: [find_program('python3'), '@INPUT@', '@OUTPUT@'])

sources += files(
  'ascii.c',
  'bidi.c',
  'collation.c',
  'initials.c',
  'words.c',
  'utf8.c',
  'escape.c',
  'code_page.c',
  'code_point.c',
  'decode.c',
  'nfc.c',
  'sniff.c',
  'xml.c',
  'xml_tree.c',
)
