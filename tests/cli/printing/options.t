# Mistakes in the page options are wrong usage, and are found before the input is read.
$ kwic -o a.pdf --paper a9 absent.bib
kwic: error: --paper takes a3, a4, a5, letter, legal, fanfold, or a size such as 170x240mm or 6x9in, not 'a9'
Try 'kwic --help'.
[2]
$ kwic -o a.pdf --paper 1x1mm absent.bib
kwic: error: --paper 1x1mm is past the paper size limit of 1 to 200 inches a side
Try 'kwic --help'.
[2]
$ kwic -o a.pdf --margin 12 absent.bib
kwic: error: --margin takes a length such as 20mm or 1in, not '12'
Try 'kwic --help'.
[2]
$ kwic -o a.pdf --font-size big absent.bib
kwic: error: --font-size takes a length such as 11pt, not 'big'
Try 'kwic --help'.
[2]
$ kwic -o a.pdf --font-size 0 absent.bib
kwic: error: --font-size 0 is past the font size limit of 1pt to 1000pt
Try 'kwic --help'.
[2]
$ kwic -o a.pdf --margin 11cm absent.bib
kwic: error: the page has no room for text; choose a larger --paper, or a smaller --margin or --font-size
Try 'kwic --help'.
[2]
$ kwic -o a.pdf --font-size 40pt absent.bib
kwic: error: the page has room for only 31 of the 132 cells of a line; choose a larger --paper, or a smaller --font-size
Try 'kwic --help'.
[2]

# No font stands in for one that is missing.
$ kwic -o a.pdf --font 'No Such Family' samples/titles.txt
kwic: error: cannot find the font 'No Such Family'; 'fc-list : family' lists those installed
[1]
$ kwic -o a.pdf --font samples/titles.txt samples/titles.txt
kwic: error: 'samples/titles.txt' is not an OpenType or TrueType font
[1]

# A character that no font has draws one warning.
$ printf 'Unassigned \362\212\257\215 character\n' | kwic -o a.pdf
kwic: warning: no installed font has U+8ABCD
