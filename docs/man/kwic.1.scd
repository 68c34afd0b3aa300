kwic(1) "Greenbar"

# NAME

kwic - make a key-word-in-context index of titles

# SYNOPSIS

*kwic* [_OPTION_]... [_FILE_]...

# DESCRIPTION

*kwic* lists each title once for each of its key words, in the order of those words, and shifted so
that they line up in column 67 of 132.

A _FILE_ is a list of titles, a table, or the export of a reference manager or database. Its content
tells its format and encoding, and several files make one index. With no _FILE_, or when _FILE_
is -, *kwic* reads standard input.

# OPTIONS

@OPTIONS@
# EXIT STATUS

0 when done, 1 for bad input or a failure to read or write, and 2 for wrong usage.

# ENVIRONMENT

*NO_COLOR*
	If set, key words are not bold on a terminal.

*SOURCE_DATE_EPOCH*
	The date of a PDF, which otherwise has none.

*TMPDIR*
	Where *--memory* spills.

# EXAMPLES

```
kwic library.bib
kwic --title 'Reading list' -o index.pdf library.bib
kwic --list words library.bib > words.txt
kwic --only words.txt -o index.html library.bib
```

# SEE ALSO

*mathprint*(1), *ptx*(1), and the manual in _share/doc/greenbar_ under the installation's prefix.
