# Tobey's example of two equal expressions that one call makes different.
$ mathprint --shrink-levels 1 --to python -e '(x + y)*(x - y)' -e 'x**2 - y**2'
A1 = x + y
A2 = x - y
A3 = x**2
A4 = y**2
A1*A2
A3 - A4

# Level 0 changes nothing, and the order of operands makes no new name.
$ mathprint --shrink-levels 0 -e 'sin(a + b)'
sin(a + b)
$ mathprint --shrink-levels 2 --to python -e 'sin(a*b + c) + cos(c + b*a)'
A1 = a*b
A2 = A1 + c
sin(A2) + cos(A2)

# Division belongs to its product, and a quotient of numbers is an atom.
$ mathprint --shrink-levels 1 --to python -e 'x**(1/2) + a/b'
A1 = x**(1/2)
A2 = a/b
A1 + A2

# Relations and matrices keep their shape, and matrices their order.
$ mathprint --shrink-levels 9 --to python -e 'Eq(Matrix([[a + b, 1]])*Matrix([[c], [a*d]]), Matrix([[x + y]]))'
A1 = a + b
A2 = a*d
A3 = x + y
Eq(Matrix([[A1, 1]])*Matrix([[c], [A2]]), Matrix([[A3]]))

# A bound variable stays in its sum, which may be named as a whole.
$ mathprint --shrink-levels 2 --to python -e '1 + Sum(sin(k*x)*(a + b), (k, 1, n))'
A1 = a + b
A2 = Sum(sin(k*x)*A1, (k, 1, n))
1 + A2

# The table ends when nothing is left to name.
$ mathprint --shrink-levels 99 --stats -e 'sin(a + b)**2' -e '(b + a)*c'
level  names added  names  size left
    0            0      0          7         7
    1            1      1          4         4
    2            2      3          3         1
    3            1      4          1         1
