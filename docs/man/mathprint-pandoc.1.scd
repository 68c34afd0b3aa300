mathprint-pandoc(1) "Greenbar"

# NAME

mathprint-pandoc - set the mathematics of a pandoc document

# SYNOPSIS

*pandoc* _FILE_ *--filter mathprint-pandoc* [_OPTION_]...

# DESCRIPTION

The filter sets LaTeX math, and code blocks of class *mathprint*: as inline SVG for HTML and EPUB,
as images for docx, as LaTeX broken into lines for PDF, and as two-dimensional text for plain.

A code block takes the attributes *from*, *width*, *shrink*, *shrink-levels*, *names*, *lines*,
*eval*, *expand* and *diff*, which mean what the options of *mathprint*(1) do.

A formula that cannot be set draws a warning, and stays as it was.

# EXAMPLE

	~~~ {.mathprint shrink=true width=30em}++
sqrt(a^2 + b^2 + c^2)/(1 + sqrt(a^2 + b^2 + c^2))++
~~~

# SEE ALSO

*mathprint*(1), *pandoc*(1)
