# Wrong usage has status 2 and says what is wanted.
$ mathprint --to gif -e x
mathprint: error: --to takes one of text, ascii, svg, pdf, png, html, latex, mathml, python, fortran, c, maxima, mathematica, not 'gif'
Try 'mathprint --help'.
[2]

$ kwic --frobnicate
kwic: unrecognized option '--frobnicate'
Try 'kwic --help'.
[2]

$ mathprint --width 30em -e x
mathprint: error: --width for text takes a number of cells from 10 to 1000000000, not '30em'
Try 'mathprint --help'.
[2]

$ mathprint --width 2mm --to svg -e x
mathprint: error: --width takes a length such as 120mm or 30em, of at least 5em, not '2mm'
Try 'mathprint --help'.
[2]

$ mathprint --shrink --shrink-levels 2 -e x
mathprint: error: choose one of --shrink and --shrink-levels
Try 'mathprint --help'.
[2]

$ mathprint --encoding klingon -e x
mathprint: error: unknown encoding 'klingon'
Try 'mathprint --help'.
[2]

$ mathprint --diff 'x+1' -e x
mathprint: error: --diff takes the name of a variable, not 'x+1'
Try 'mathprint --help'.
[2]

$ kwic -j 0
kwic: error: --jobs takes a whole number from 1 to 256, not '0'
Try 'kwic --help'.
[2]

# Help is grouped, fits a terminal, and ends with examples.
$ for tool in kwic mathprint; do $tool --help | awk 'length > 80 || /^[A-Z][a-z ]*:$/'; done
Input:
Key words:
Output:
Pages:
General:
Examples:
Input:
Output:
Shrinking:
Algebra:
Many formulas:
Pages:
General:
Examples:

$ kwic --version | sed 's/ [0-9.]*$//'
kwic (Greenbar)

# Files, expressions and standard input come out in the order given.
$ echo b > b.txt; echo c | mathprint --to python -e a b.txt - -e d
a
b
c
d

# The extension picks the format, in any case, unless --to does.
$ mathprint -e 'x^2' -o a.PY && mathprint -e 'x^2' --to maxima -o b.py && cat a.PY b.py
x**2
x^2;

# An input is never overwritten, under whatever name it is read.
$ ln b.txt same.txt; mathprint b.txt -o same.txt
mathprint: error: the output would overwrite the input same.txt
Try 'mathprint --help'.
[2]

$ mathprint -o b.txt < b.txt
mathprint: error: the output would overwrite the input b.txt
Try 'mathprint --help'.
[2]

$ kwic --stop b.txt -o b.txt samples/titles.txt
kwic: error: the output would overwrite the input b.txt
Try 'kwic --help'.
[2]

$ mathprint --shrink --dictionary b.txt b.txt; cat b.txt
mathprint: error: the output would overwrite the input b.txt
Try 'mathprint --help'.
b

# A failed run leaves the old file.
$ mathprint -e x -e 'y +' -o b.txt 2> /dev/null; cat b.txt
b

$ mathprint -e x -o no/such/folder.txt
no/such/folder.txt: error: cannot write: No such file or directory
[1]

$ mathprint < /dev/null
<stdin>: error: there is no expression to print
[1]

# The caret stands under the fault, after wide characters and in a long line.
$ mathprint -e '速度 + * 2'
<expr 1>:1:6: error: expected an operand after '+'
  速度 + * 2
         ^
[1]

$ { seq -s + 100 | tr -d '\n'; echo '+)+1'; } | mathprint
<stdin>:1:293: error: expected an operand after '+'
  ...+85+86+87+88+89+90+91+92+93+94+95+96+97+98+99+100+)+1
                                                       ^
[1]

# After a failed assignment nothing is computed, since it could look right and be wrong.
$ printf '1 + 1\na = 2 +* 3\na + a\n' | mathprint --eval
<stdin>:2:8: error: expected an operand after '+'
  a = 2 +* 3
         ^
2
[1]

# Lines may differ in syntax.
$ printf '%s\n' '\frac{a}{b}' 'sqrt(x)' 'a b' '<math><mi>z</mi></math>' | mathprint --lines
a
─
b

√x

ab

z

$ mathprint --match -e x
mathprint: error: --match needs two expressions, and there is 1
[1]

$ mathprint --to python -e '\frac{a}{b}'
<expr 1>:1:1: error: LaTeX and Presentation MathML have only a look, and cannot be written as python
[1]
