# A break between factors shows a sign.
$ for n in $(seq 30); do printf '\\frac{a}{b}'; done | mathprint -w 40
a a a a a a a a a a a a a a a a a a a a
─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─ ─
b b b b b b b b b b b b b b b b b b b b

     a a a a a a a a a a
   × ─ ─ ─ ─ ─ ─ ─ ─ ─ ─
     b b b b b b b b b b

# A differential operator is no factor, so it gains none.
$ mathprint -w 20 -e '\frac{d}{dx}\frac{a+b+c+d+ee}{f}'
d
── ((a + b + c + d
dx

      + ee)/f)

# Plain brackets count as nesting.
$ mathprint -w 30 -f latex -e 'u + (a+b+c+d+e) + (f+g+h+i+j+k+l+m+n) + v'
u + (a + b + c + d + e)
  + (f + g + h + i + j + k + l
    + m + n) + v

# All lines keep clear of the number, and a long number gets a line.
$ mathprint -w 30 -e 'x = a+b+c+d+e+f+g+h+i+j+k+l \tag{3.1}'
x = a + b + c + d + e
    + f + g + h + i + j
    + k + l              (3.1)
$ mathprint -w 24 -e 'x = a+b+c+d \tag{the main result}'
x = a + b + c + d
       (the main result)

# Aligned equations stay aligned, with their numbers at the margin.
$ mathprint -w 32 -e '\begin{align} x &= a+b+c+d+e+f+g+h+i+j \tag{1} \\ y+z &= 3 \tag{2} \\ &\le 4 \end{align}'
    x = a + b + c + d + e
        + f + g + h + i + j  (1)
y + z = 3                    (2)
      ≤ 4

# The author's line ends are kept, and text breaks at its blanks.
$ mathprint -w 24 -e 'a+b \\ c \quad\text{for all values of the parameter that matter}'
a + b
c
  for all values of the
  parameter that matter

# An accent that cannot span its lines is named.
$ mathprint -w 20 -e '\overline{a+b+c+d+e+f+g}'
overline(a + b + c
    + d + e + f + g)

# A symbol whose name in ASCII is wider than the line is cut as a long name is.
$ mathprint --to ascii -w 12 -e '\leftrightharpoons'
leftrig\
   htharpo\
   ons

# A function's name stays with its bracket.
$ mathprint -w 24em --to latex -e 'u(x, t) = \sum_{n=0}^{\infty}b_n\sin\left(\frac{n\pi x}{R(t)}\right)
>   \exp\left(-\frac{K(n\pi)^2(1 - \exp(-2\beta t))}{2\beta R^2(0)} + t(q - \beta)\right),'
\begin{align*}
& u(x, t) = \sum_{n=0}^{\infty}b_n\sin\left(\frac{n\pi x}{R(t)}\right) \\
&\hspace{4.561em} \times \exp\biggl(-\frac{K(n\pi)^2(1 - \exp(-2\beta t))}{2\beta R^2(0)} \\
&\hspace{5.061em} + t(q - \beta)\biggr),
\end{align*}

# A short first factor is not left alone on its line.
$ mathprint -w 30 -f latex -e 'S = -T{(a+b+c)(d+e)(f+g)}'
S = −T(a + b + c)(d + e)
     × (f + g)
