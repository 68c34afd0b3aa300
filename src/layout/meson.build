sources += files(
  'box.c',
  'pager.c',
  'paper.c',
  'paragraph.c',
  'sheet.c',
  'words.c',
  'breaker.c',
)
