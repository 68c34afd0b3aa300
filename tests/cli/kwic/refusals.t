# Options that conflict.
$ for options in '--classic --width 80' '--classic --style kwoc' '--list words --stats' \
>     '--list words --to html' '--stats -o a.pdf' '--to csv --parts authors' \
>     '--to jsonl --style double' '--to html --page-length 60' '--parts authors --ref none' \
>     '--parts index,contents' '--column 131' '--locale xx' '--match (' '--word-regex a{2,1}'; do
>   kwic $options samples/titles.txt 2> error.txt; echo "$? $(head -n 1 error.txt)"
> done
2 kwic: error: --width does not go with --classic
2 kwic: error: --style does not go with --classic
2 kwic: error: --stats does not go with --list
2 kwic: error: --to does not go with --list
2 kwic: error: an output that is not plain text does not go with --stats
2 kwic: error: --parts does not go with csv output
2 kwic: error: --style double does not go with jsonl output
2 kwic: error: --page-length does not go with html output
2 kwic: error: the author index needs references, and there are none with --ref none
2 kwic: error: --parts takes index, bibliography, authors and stop-words, not 'contents'
2 kwic: error: --column 131 leaves no room for key words in 132 cells
2 kwic: error: --locale takes a language tag such as en, sv or de-CH, not 'xx'
2 kwic: error: --match: '(' is not a regular expression; the fault is at character 1
2 kwic: error: --word-regex: 'a{2,1}' is not a regular expression; the fault is at character 6

# A page option that has no effect is pointed out.
$ echo Quicksort | kwic --paper letter -w 30
kwic: warning: --paper applies only to PDF and SVG
               Quicksort     1

# A missing word list.
$ kwic --stop missing.txt samples/titles.txt
missing.txt: error: cannot read: No such file or directory
[1]

# References are never cut short.
$ kwic -w 24 --ref id samples/library.bib
kwic: error: the longest reference takes 12 cells, and a line has room for 6; raise --width, lower --column, or choose another --ref
[1]

# Spilling needs somewhere to go.
$ seq -f 'Title number %g' 5000 | TMPDIR=/nonexistent kwic --memory 64K
kwic: error: cannot make a temporary file in /nonexistent: No such file or directory
[1]

# A huge title is indexed, but not repeated whole in every entry.
$ yes word | head -n 20000 | tr '\n' ' ' > t.txt; kwic --from lines t.txt | wc -l
> kwic --from lines --to jsonl t.txt
20000
t.txt:1: error: this title is longer than the limit of 64 KiB for an output that repeats it whole in every entry; for running text, use --from prose
[1]
