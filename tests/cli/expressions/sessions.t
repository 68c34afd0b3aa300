# Maxima's default display is refused as a whole, and what stands around it is read.
$ printf '%s\n' '(%i1) x^2 + y^3;' '                  3    2' '(%o1)            y  + x' '(%i2) z;' | mathprint --to python
<stdin>:2:19: error: a two-dimensional display cannot be read: print it on one line, with Maxima's display2d:false, Maple's lprint, Mathematica's InputForm or SymPy's print
                    3    2
                    ^
x**2 + y**3
z
[1]

# So is any picture that would read as other statements, row by row.
$ for picture in ' 2\nx  + 1' 'a + b\n-----\n  c' '  a\n  -\n  b' '(%%o1)   a\n         1' \
>   '       [ a ]\n(%%o1)  [   ]\n       [ b ]' '⎡1  2⎤\n⎣3  4⎦'; do
>   printf "$picture\n" | mathprint 2>&1 | sed 's/: print.*//; /^  /d'; done
<stdin>:1:2: error: a two-dimensional display cannot be read
<stdin>:1:1: error: a two-dimensional display cannot be read
<stdin>:1:3: error: a two-dimensional display cannot be read
<stdin>:1:9: error: a two-dimensional display cannot be read
<stdin>:1:8: error: a two-dimensional display cannot be read
<stdin>:1:1: error: a two-dimensional display cannot be read

# Lines that only happen to interlock are infix.
$ printf 'y = a\n    - b\nz = 3\nw = a*b +\n         c\n' | mathprint --to python
y = a - b
z = 3
w = a*b + c

# A line that starts with a plus at the margin is a statement of its own, and draws a warning.
$ printf 'y = a\n+ b\n' | mathprint --to python
<stdin>:2:1: warning: this line starts a new statement; indent it to go on with the last one
  + b
  ^
y = a
b

# MATLAB displays a row a line: two roots are not a difference, nor is a number a card.
$ printf 'r =\n \n -(b + d)/2\n -(b - d)/2\n \nans =\n \n[ a, b]\n[ c, d]\n' | mathprint --to python
r = Matrix([[-(b + d)/2], [-(b - d)/2]])
ans = Matrix([[a, b], [c, d]])
$ printf 'v =\n\n     1    -2\n\nA =\n\n   1.0e+03 *\n\n    1.2   -2.0\n   -3.0    4.0\n' | mathprint --to python
v = [1, -2]
A = 1.0e+03*Matrix([[1.2, -2.0], [-3.0, 4.0]])

# Maple's and GiNaC's D[…](f) is no product, and the branch of Maple's and MATLAB's W comes first.
$ mathprint --to python -e 'D[1](f)(x)' -e 'diff(f(x), x$2)' -e 'LambertW(-1, x)' -e 'lambertw(-1, x)'
D[1](f)(x)
Derivative(f(x), (x, 2))
LambertW(x, -1)
LambertW(x, -1)

# FORM's C may be cut before the point of a number.
$ printf 'F = pow(x,2) + 630000\n      .*y;\n' | mathprint --from c --to python
F = x**2 + 630000.0*y

# With --lines, a line that would mean something else in the whole file draws a warning.
$ printf 'Sin[x]\na (b + c)\nx + 1\n' | mathprint --lines --to python
<stdin>:2:1: warning: this line would mean something else with --from mathematica, which other lines suggest
sin(x)
a(b + c)
x + 1
$ printf '%%pi*x\nx # inf\n' | mathprint --lines --to python
<stdin>:2:1: warning: this line would mean something else with --from maxima, which other lines suggest
pi*x
x

# An assigned E stays a variable in later lines and later inputs.
$ printf 'E = m*c^2\nE/2\n' | mathprint --lines --to maxima - -e 'E/3'
E: m*c^2$
E/2;
E/3;

# LaTeX in a comment does not make a program LaTeX.
$ printf 'C  about \\alpha\n      X=Y**10\n' | mathprint --to python
X = Y**10
$ printf '(*about $\\alpha$*)\nx^10\n' | mathprint --to python
x**10

# Text that is guessed to be LaTeX draws a warning where it looks like something else.
$ mathprint -e 'x_{1} + x^10'
<expr 1>:1:11: warning: read as LaTeX, in which '^' raises only one character without braces
  x_{1} + x^10
            ^
x₁ + x¹0
$ printf '\\frac12 x\ny^{2}\n' | mathprint --inline
<stdin>:2:1: warning: in LaTeX this line goes on with the last; --lines takes each as a formula
  y^{2}
  ^
(1/2)xy²

# Capitals suggest Fortran, but do not turn a factorial into a comment, nor a minus into a mark.
$ mathprint --to python -e 'EXP(-X)*X**N/N!' -e 'SIN(X)/(N+1)! + 3' -e 'Y = SQRT(X)! the root'
exp(-X)*X**N/factorial(N)
sin(X)/factorial(N + 1) + 3
Y = sqrt(X)
$ printf '      Y = A\n     - B + SIN(X)\n' | mathprint --to python
Y = A - B + sin(X)

# A continuation card is not a picture.
$ printf '      Y = A\n     1        + B\n' | mathprint --to python
Y = A + B

# A comment that may be an operator draws a warning.
$ mathprint --to python -e 'pow(x, 2) + a//b' -e 'x # 0' -e 'x  # the unknown'
<expr 1>:1:14: warning: this is taken for a comment; if it is an operator, give --from
  pow(x, 2) + a//b
               ^
<expr 2>:1:3: warning: this is taken for a comment; if it is an operator, give --from
  x # 0
    ^
x**2 + a
x
x

# MATLAB's int(f, a, b) is not an integral over a and b.
$ mathprint --to python -e 'int(x^2, a, b)'
int(x**2, a, b)

# In what is plainly Fortran, ! always starts a comment.
$ mathprint --to python -e 'y = 2.0d0*a!+b'
y = 2.0*a

# A raised letter is no part of a name.
$ mathprint --diff x -e 'xⁿ'
<expr 1>:1:2: error: unexpected character U+207F
  xⁿ
   ^
[1]
