# Mistakes in the page options are wrong usage, and are found before the input is read.
$ kwic -o a.pdf --paper a9 absent.bib
$ kwic -o a.pdf --paper 1x1mm absent.bib
$ kwic -o a.pdf --margin 12 absent.bib
$ kwic -o a.pdf --font-size big absent.bib
$ kwic -o a.pdf --font-size 0 absent.bib
$ kwic -o a.pdf --margin 11cm absent.bib
$ kwic -o a.pdf --font-size 40pt absent.bib

# No font stands in for one that is missing.
$ kwic -o a.pdf --font 'No Such Family' samples/titles.txt
$ kwic -o a.pdf --font samples/titles.txt samples/titles.txt

# A character that no font has draws one warning.
$ printf 'Unassigned \362\212\257\215 character\n' | kwic -o a.pdf
