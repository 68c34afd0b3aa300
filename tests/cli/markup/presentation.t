# Prefixes and named entities need no declaration.
$ mathprint -e '<m:math><m:mi>&alpha;</m:mi><m:mo>&InvisibleTimes;</m:mo><m:msup><m:mi>x</m:mi><m:mn>2</m:mn></m:msup></m:math>'
αx²

# `show` prints a fragment as LaTeX, which tells how it was read.
$ printf '#!/bin/sh\nmathprint --inline --to latex --lines "$@"\n' > show; chmod +x show

# Brackets in a flat row pair up, so that each pair fits what it holds, and a script moves to the pair.
$ ./show <<END
> <math><mi>f</mi><mo>(</mo><mi>x</mi><mo>)</mo><mo>=</mo><mo>(</mo><mfrac><mn>1</mn><mi>x</mi></mfrac><msup><mo>)</mo><mn>2</mn></msup></math>
> <math><mo>]</mo><mn>0</mn><mo>,</mo><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>[</mo></math>
> <math><mo>{</mo><mtable columnalign="left"><mtr><mtd><mi>a</mi></mtd></mtr><mtr><mtd><mi>b</mi></mtd></mtr></mtable></math>
> <math><mo stretchy="false">(</mo><mfrac><mi>a</mi><mi>b</mi></mfrac><mo minsize="1.8em">)</mo></math>
> <math><mfenced open="[" separators=";,"><mi>a</mi><mi>b</mi><mi>c</mi><mi>d</mi></mfenced></math>
> END
\(f(x) = \left(\frac{1}{x}\right)^2\)
\(\left]0, \frac{1}{2}\right[\)
\(\left\{\begin{array}{l} a \\ b \end{array}\right.\)
\((\frac{a}{b}\Bigr)\)
\([a; b, c, d)\)

# An invisible times never lets two numbers or names run together.
$ ./show <<END
> <math><mn>2</mn><mo>&it;</mo><mn>3</mn><mo>&it;</mo><mi>rate</mi><mo>&it;</mo><mi>erf</mi><mo>&af;</mo><mi>x</mi></math>
> END
\(2 \cdot 3\,\mathrm{rate}\,\operatorname{erf}x\)

# Accents, braces, limits and scripts before a base.
$ ./show <<END
> <math><mover><mi>x</mi><mo>^</mo></mover><mover><mrow><mi>a</mi><mi>b</mi></mrow><mo>&OverBar;</mo></mover></math>
> <math><mover><mrow><mi>x</mi><mo>+</mo><mi>y</mi></mrow><mover><mo>&OverBrace;</mo><mi>n</mi></mover></mover></math>
> <math><munder><mo>&sum;</mo><mi>i</mi></munder><msub><mo>&sum;</mo><mi>j</mi></msub><mover><mo>&rarr;</mo><mi>f</mi></mover></math>
> <math><mmultiscripts><mi>R</mi><mi>i</mi><none/><none/><mi>j</mi><mprescripts/><mn>6</mn><mn>14</mn></mmultiscripts></math>
> END
\(\hat{x}\overline{ab}\)
\(\overbrace{x + y}^n\)
\(\sum_i\sum\nolimits_j \xrightarrow{f}\)
\({}_6^{14}R_i{}^j\)

# Styles are inherited, and annotations are passed over.
$ ./show <<END
> <math><mstyle mathvariant="bold"><mi>a</mi><mi mathvariant="script">B</mi></mstyle><mi>&#x1D431;</mi><mi>&Ropf;</mi></math>
> <math><mstyle displaystyle="false"><mfrac linethickness="0"><mi>n</mi><mi>k</mi></mfrac></mstyle></math>
> <math><semantics><mi>x</mi><annotation encoding="TeX">x</annotation></semantics></math>
> <math><mtext>if&nbsp;</mtext><apply><lt/><ci>x</ci><cn>1</cn></apply></math>
> END
\(\mathbf{a}\mathcal{B}\mathbf{x}\mathbb{R}\)
\({\textstyle\genfrac{}{}{0pt}{}{n}{k}}\)
\(x\)
\(\text{if }x < 1\)

# A cell that spans rows moves the cells below it along.
$ mathprint -e '<mtable frame="solid"><mtr><mtd rowspan="2"><mi>a</mi></mtd><mtd><mi>b</mi></mtd></mtr><mtr><mtd><mi>c</mi></mtd></mtr></mtable>'
┌──────┐
│ a  b │
│      │
│    c │
└──────┘

# Elementary arithmetic lines up at the decimal point.
$ mathprint -e '<mstack><mn>12.5</mn><msrow><mo>+</mo><mn>107</mn></msrow><msline/><mn>119.5</mn></mstack>'
  12.5
+107
──────
 119.5

# Nothing is dropped in silence.
$ mathprint -e '<math><mi>a</mi><mwidget/></math>' -e '<math><mfrac><mi>a</mi></mfrac></math>'
<expr 1>:1:17: error: cannot read the element <mwidget>
  <math><mi>a</mi><mwidget/></math>
                  ^
<expr 2>:1:7: error: <mfrac> needs 2 children, but has 1
  <math><mfrac><mi>a</mi></mfrac>...
        ^
[1]
$ mathprint -e '<math><mi>a</mi>stray</math>'
<expr 1>:1:1: warning: text that stands loose in <math> is set as <mtext>
  <math><mi>a</mi>stray</ma...
  ^
a stray

# HTML gives each formula, and one that is damaged costs only itself.
$ mathprint page.html
page.html:7:27: error: malformed XML: <mi> is closed by </mo>
  <p>Second <math><mi>y</mo></math>
                            ^
x²

z ≤ 1
[1]

# No other file is read.
$ echo confidential > private.txt
$ mathprint -e '<!DOCTYPE math [<!ENTITY e SYSTEM "private.txt">]><math><mtext>&e;</mtext></math>' 2>&1 | grep -c confidential
0
[1]
$ mathprint -e '<!DOCTYPE p [<!ENTITY e "<mi>y</mi>">]><p><math><msqrt>&e;</msqrt></math></p>'
√y

# An operator may be the whole document.
$ mathprint --from mathml -e '<mo form="prefix">-</mo>'
−

# A text that ends within a value without quotes is not cut within a character.
$ printf '<math><mi a=я' | mathprint --from mathml 2>&1 | grep '<mi'
  <math><mi a="я"
