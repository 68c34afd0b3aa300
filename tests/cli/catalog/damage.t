# A damaged record is skipped with a warning, and never costs the next.
$ cat > damaged.bib <<'END'
> @article{a, title = {One}}
> @article{b,
>   title = {Lost {brace,
>   year = 1966,
> }
> @article{c, title = {Two} year = 1966}
> @article{d, title = "Lost quote}
> @article e, title = {No brace}}
> @article{f, year = 1966}
> @article{g, title = {Three}}
> @article{h, title = {Cut sh
> END
> kwic --list titles damaged.bib
damaged.bib:2: warning: in 'b', the entry is never closed, or a brace in it is not; the record is skipped
damaged.bib:6: warning: a comma is missing before this field
damaged.bib:7: warning: in 'd', a '"' is never closed; the record is skipped
damaged.bib:8: warning: expected '{' after the entry's type; the record is skipped
damaged.bib:9: warning: 'f' has no title; the record is skipped
damaged.bib:11: warning: in 'h', a '{' is never closed; the record is skipped
kwic: warning: 5 records were skipped
a	One
c	Two
g	Three

# --strict makes that an error.
$ kwic -q --strict damaged.bib
kwic: error: 5 records were skipped, which --strict forbids
[1]

$ printf 'TY  - JOUR\nTI  - One\nTY  - JOUR\nAU  - Knuth\nER  - \n\nTI  - Two\nER  - \n' | kwic --list titles
<stdin>:1: warning: the record lacks its closing ER line, so it may be cut short
<stdin>:3: warning: no title; the record is skipped
kwic: warning: 1 record was skipped
1	One
2	Two

$ printf 'Title,Year\n"Open,1\nOne,2\n,3\n"Two",4\n' | kwic --list titles
<stdin>:2: warning: a quoted cell is never closed; the record is skipped
<stdin>:4: warning: no title; the record is skipped
kwic: warning: 2 records were skipped
1	One
2	Two

$ cat > damaged.json <<'END'
> [
>   {"title": "One"},
>   {"title": "Lost brace",
>   {"title": "Two"},
>   {"title": "Cut", "author": [
>   {"title": "Three"},
>   {"title": Bare},
>   {"title": "Four"}
> END
> kwic --list titles damaged.json
damaged.json:3: warning: malformed JSON: the object is never closed; the record is skipped
damaged.json:5: warning: malformed JSON: the object is never closed; the record is skipped
damaged.json:7: warning: malformed JSON: invalid token near 'Bare'; the record is skipped
kwic: warning: 3 records were skipped
1	One
2	Two
3	Three
4	Four

$ cat > damaged.xml <<'END'
> <xml><records>
> <record><titles><title>R & D</title></titles></record>
> <record><titles><title>One</title></titles></record>
> <record><titles><title>Never closed
> <record><titles><title>Two</title></titles></record>
> <record><titles><title>Crossed</titles></title></record>
> END
> kwic --list titles damaged.xml
damaged.xml:2: warning: malformed XML: a plain '&' or '<' must be escaped; the record is skipped
damaged.xml:4: warning: <record> is never closed; the record is skipped
damaged.xml:6: warning: malformed XML: <title> is closed by </titles>; the record is skipped
kwic: warning: 3 records were skipped
1	One
2	Two

# Strings and macros cannot grow without end.
$ { echo '@string{s = "0123456789"}'; yes '@string{s = s # s}' | head -n 40; } | kwic
<stdin>:17: error: @strings expand past the limit of 100 times the input
[1]
$ printf '%s\n' '@preamble{"\def\x{\x\x}"} @misc{a, title = {Kept\x}}' | kwic --list titles | cut -c 1-12
<stdin>:1: warning: TeX macros expand past the limit of 64 KiB a field; the rest is kept as it is written
a	Keptxxxxxx
