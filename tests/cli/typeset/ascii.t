# Symbols are spelled out, and words keep apart.
$ mathprint -t ascii -f latex -e '\alpha\beta x \le 2\pi \pm \infty, x\in\mathbb{R}, \nabla\times\mathbf{E} \ne \nabla\cdot\mathbf{E}'
alpha beta x <= 2 pi +/- infinity, x in bb(R), nabla times bold(E) != nabla * bold(E)

# What has no spelling is escaped.
$ mathprint -t ascii -e '速度 + 1'
\u901f\u5ea6 + 1

# A bar is never as short as a minus.
$ mathprint -t ascii -e '-1/2 - a/b'
   1     a
- --- - ---
   2     b

# Two superscripts do not run together.
$ mathprint -t ascii -f latex -e '{x^2}^3'
  2 3
(x )

# Roots, brackets and operators.
$ mathprint -t ascii -e 'sqrt(x) + sqrt(x+1) + sqrt(a/b) + (a/b)**2 + Integral(x, (x, 0, 1)) + Sum(k, (k, 1, n))'
                      ___
            _____    | a    / a \2    /1         n
sqrt(x) + \/x + 1 +  |--- + |---|  +  |  x dx + sum k
                    \| b    \ b /    / 0        k=1

# Accents take a row.
$ mathprint -t ascii -f latex -e '\dot x + \vec v + \bar z + \not p'
.   ->   _
x + v  + z + not(p)

