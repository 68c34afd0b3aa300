# Dollars hold mathematics only where they hug sound LaTeX.
$ cat > report.txt <<'END'
> ## On $\alpha^2$
> # It costs from $5 to $10, or $x_1$ in all, and $\nonsense$ stays. 100% & more.
> y = 1/x
> END
$ mathprint --title Prices --number --width 40 report.txt
Prices
======

On α²
-----

It costs from $5 to $10, or x₁ in all,
and $\nonsense$ stays. 100% & more.

      1
  y = ─                              (1)
      x

$ mathprint --to latex report.txt
\section*{On \(\alpha^2\)}

It costs from \$5 to \$10, or \(x_1\) in all, and \$\textbackslash{}nonsense\$ stays. 100\% \& more.
\begin{align*}
& y = \frac{1}{x}
\end{align*}

# An equation with a tag of its own takes no number.
$ mathprint --number --width 30 -e 'a = b' -e 'c = d \tag{*}' -e 'e = f'
a = b                      (1)

c = d                      (*)

e = f                      (2)

# A name that changes stays out of the definitions, so the program keeps its meaning.
$ printf 'x = 1\np = sin(x+1) + a*b\nx = 2\nq = sin(x+1)\n' | mathprint --shrink-levels 2 --to python
A1 = a*b
x = 1
p = sin(x + 1) + A1
x = 2
q = sin(x + 1)

# Mathematics within words is not broken across lines of text.
$ printf '# Some words that come before $a = b + \\sqrt2 c$, and more.\nx\n' | mathprint -w 36
Some words that come before
a = b+(√2)c, and more.

x

# Definitions follow an inline formula in LaTeX, and share its element in MathML.
$ mathprint --shrink-levels 1 --to latex --inline -e 'sin(a+b)/(c*d)'
\(\frac{\sin A_1}{A_2}\), where
\(A_1 = a + b\),
\(A_2 = c d\)

$ mathprint --shrink-levels 1 --to mathml -e 'sin(a+b)'
<math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mtable displaystyle="true" columnalign="left"><mtr><mtd><mi>sin</mi><mo rspace="0.167em">&#x2061;</mo><msub><mi>A</mi><mn>1</mn></msub></mtd></mtr><mtr><mtd><mtext>where</mtext></mtd></mtr><mtr><mtd><msub><mi>A</mi><mn>1</mn></msub><mo>=</mo><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow></mtd></mtr></mtable></math>
