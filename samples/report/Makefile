# A small report, as HTML and PDF, with an index of its bibliography.
# It needs Greenbar's tools on the PATH, pandoc, and LaTeX.

all: out/report.html out/report.pdf out/index.pdf

out/report.html out/report.pdf: report.md out/results.md out/index.md
	pandoc --standalone --filter mathprint-pandoc -o $@ $^

# The result of an algebra system, wrapped in a block for the filter.
out/results.md: ../derivative.txt | out
	{ echo '~~~ {.mathprint shrink=true}'; cat $<; echo '~~~'; } > $@

out/index.md: library.bib | out
	{ printf '# Index of the bibliography\n\n~~~\n' && kwic --width 64 $< && echo '~~~'; } > $@

out/index.pdf: library.bib | out
	kwic --title 'Reading on reflection' -o $@ $<

out:
	mkdir $@

clean:
	rm -rf out

.PHONY: all clean
.DELETE_ON_ERROR:
