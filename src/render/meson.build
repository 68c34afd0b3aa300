sources += files(
  'pdf_links.c',
  'canvas.c',
  'pdf.c',
  'png.c',
  'svg.c',
  'text.c',
)
