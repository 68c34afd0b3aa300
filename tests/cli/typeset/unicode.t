# A script takes a row of its own only where Unicode has no small character for it.
$ mathprint -e 'x**2 + A41 + alpha**(n+1) + x**q + x_1**3'
                   q
x² + A₄₁ + αⁿ⁺¹ + x  + x₁³

# Factors stand apart, so a product never reads as a name or as one number.
$ mathprint -e 'a*b + ab + 2*3 + x**(a*b) + x**ab + exp(2*x)'
                    a b
a b + ab + 2 · 3 + x    + xᵃᵇ + e²ˣ

# The main bar is the longest, and a minus keeps clear of it.
$ mathprint -e '-(a/b)/c - a/(b/c)'
   a
   ─
   b     a
− ─── − ───
   c     b
         ─
         c

# Bars are measured in cells.
$ mathprint -e '1/(速度+1) + sqrt(v̇+1)'
   1        _____
──────── + √v̇ + 1
速度 + 1

# A root has a bar unless it covers a lone name that no factor follows, and its index stays off the baseline.
$ mathprint -f latex -e '\sqrt{x_1}y + \sqrt{x^2} + \sqrt[3]{a+b} + \sqrt[p+q]{\frac ab}'
                        p+q┌─
 __      __     _____      │a
√x₁ y + √x² + ³√a + b +    │─
                          ╲│b

# Brackets grow for fractions, but not for scripts.
$ mathprint -f latex -e '\left(x^\mu\right) \left[\frac ab\right]^2 \left\{\frac{x}{2} \middle| y\right\}'
  μ ⎡a⎤²⎧x │  ⎫
(x )⎢─⎥ ⎨─ │ y⎬
    ⎣b⎦ ⎩2 │  ⎭

# A script that would seem to belong to a part of its base gets brackets.
$ mathprint -f latex -e '{x^2}^3 + \frac{a}{b}^2 + \sqrt{x}^2'
        ⎛a⎞²
(x²)³ + ⎜─⎟  + (√x)²
        ⎝b⎠

# Small fractions take a slash, and the brackets that it needs.
$ mathprint -f latex -e 'x^{\frac{a+b}{2c}} + \tfrac12 x + e^{\frac12 n}'
 (a+b)/(2c)             (1/2)n
x           + (1/2)x + e
$ mathprint --inline -e '(a+b)/(c*d) + sqrt(x+1)'
(a + b)/(c d) + √(x + 1)

# Operators and their limits.
$ mathprint -f latex -e '\sum_{k=1}^n k + \int_0^1 f\,dx + \lim_{x\to0} g'
 n      ⌠¹
 ∑  k + ⎮  f dx + lim g
k=1     ⌡₀        x→0

# Accents combine with one letter, and span more.
$ mathprint -f latex -e '\dot x + \hat H + \overline{z+w} + \overbrace{a+b+c}^{3} + f'\''_n'
                    3
        _____   ╭───┴───╮
ẋ + Ĥ + z + w + a + b + c + f′ₙ

# Tables, with their rules.
$ mathprint -f latex -e '\begin{array}{|l|r|}\hline a&10\\\hline bc&2\\\hline\end{array} = \begin{cases}x&x>0\\-x&\text{else}\end{cases}'
┌────┬────┐
│ a  │ 10 │   ⎧ x   x > 0
├────┼────┤ = ⎨
│ bc │  2 │   ⎩ −x  else
└────┴────┘

# Nothing hides anything else.
$ mathprint -f latex -e 'a\llap{b}\!\!\!c\smash{\frac12}\cancel{x}'
    1
abc ─ cancel(x)
    2

# Scripts before a base do not clash with those after it.
$ mathprint -e '<math><mmultiscripts><mi>F</mi><mn>1</mn><none/><mprescripts/><mn>2</mn><none/></mmultiscripts></math>'
₂F₁

# Stacked limits take no more rows than they must.
$ mathprint -f latex -e '\sum_{i<m \atop j<n} a'
 ∑  a
i<m
j<n

# A root before another factor shows where it ends.
$ mathprint -e 'sqrt(x)*y + 2*sqrt(3)*(a + b) + y*sqrt(x)'
 _        _
√x y + 2 √3 (a + b) + y √x
$ mathprint --inline -e 'sqrt(x)*y'
√(x) y
