mathprint(1) "Greenbar"

# NAME

mathprint - set expressions as two-dimensional mathematics

# SYNOPSIS

*mathprint* [_OPTION_]... [_FILE_]...

# DESCRIPTION

*mathprint* sets expressions of any size as text, SVG, PDF, PNG or HTML, broken to fit the width, or
writes them as source for another program. With *--shrink* it names subexpressions, and prints the
skeleton that is left before their definitions. It computes nothing unless asked.

A _FILE_ holds the output of an algebra system, C or Fortran expressions, LaTeX or MathML. Its
content tells which. With no _FILE_, or when _FILE_ is -, *mathprint* reads standard input.

# OPTIONS

@OPTIONS@
# EXIT STATUS

0 when done, 1 for bad input or a failure to read or write, 2 for wrong usage, and 3 when *--match*
did not prove equality.

# ENVIRONMENT

*SOURCE_DATE_EPOCH*
	The date of a PDF, which otherwise has none.

# EXAMPLES

```
mathprint -e '(-b + sqrt(b^2 - 4*a*c))/(2*a)'
mathprint --shrink -o result.pdf result.txt
mathprint --match -e 'sin(2*x)' -e '2*sin(x)*cos(x)'
```

# SEE ALSO

*mathprint-pandoc*(1), *kwic*(1), and the manual in _share/doc/greenbar_ under the installation's
prefix.
