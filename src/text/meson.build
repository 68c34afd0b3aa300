sources += custom_target('named-characters', output: 'named_characters.inc',
  input: 'named_characters.py', command: [find_program('python3'), '@INPUT@', '@OUTPUT@'])

sources += files(
  'ascii.c',
  'bidi.c',
  'code_page.c',
  'code_point.c',
  'collation.c',
  'decode.c',
  'escape.c',
  'initials.c',
  'nfc.c',
  'sniff.c',
  'utf8.c',
  'words.c',
  'xml.c',
  'xml_tree.c',
)
