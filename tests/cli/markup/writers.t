# LaTeX is broken into lines. A sign that starts the formula is unary, and one that starts a line is not.
$ mathprint --to latex --width 10em -e '-a*x^3 + b*x^2 - c*x + sin(x)/2 - 1'
\begin{align*}
& {-}a x^3 + b x^2 - c x \\
&\quad + \frac{\sin x}{2} - 1
\end{align*}

# Names and text stay text.
$ mathprint --to latex --inline -e 'k_cat*f("50% & \\input")' -e '\text{\$x\_1\{\}}'
\(k_{\mathrm{cat}} f(\text{“50\% \& \textbackslash{}input”})\)
\(\text{\$x\_1\{\}}\)
$ mathprint --to mathml --inline -e 'f("<b>&")'
<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>f</mi><mo>&#x2061;</mo><mrow><mo stretchy="false">(</mo><mtext>“&lt;b&gt;&amp;”</mtext><mo stretchy="false">)</mo></mrow></math>

# MathML has the invisible operators, and letters that browsers show in their alphabets.
$ mathprint --to mathml -e '2*x*sin(y)' -e '\mathbf{v}\in\mathbb{R}^n\left(\frac1\Gamma\right)'
<math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mn>2</mn><mo>&#x2062;</mo><mi>x</mi><mo rspace="0.167em">&#x2062;</mo><mrow><mi>sin</mi><mo rspace="0.167em">&#x2061;</mo><mi>y</mi></mrow></math>
<math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mi>𝐯</mi><mo>∈</mo><msup><mi>ℝ</mi><mi>n</mi></msup><mrow><mo>(</mo><mfrac><mn>1</mn><mi mathvariant="normal">Γ</mi></mfrac><mo>)</mo></mrow></math>

# A letter that amssymb lacks draws a warning.
$ mathprint --inline --to latex -e '\mathbb{1}' -e '\ell \mathbb{R} \mathcal{L}'
<expr 1>:1:1: warning: amssymb has script and double-struck letters only as capitals, so '1' is written in another alphabet
\(\mathbf{1}\)
\(\ell\mathbb{R}\mathcal{L}\)
