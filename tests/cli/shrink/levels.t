# Tobey's example of two equal expressions that one call makes different.
$ mathprint --shrink-levels 1 --to python -e '(x + y)*(x - y)' -e 'x**2 - y**2'

# Level 0 changes nothing, and the order of operands makes no new name.
$ mathprint --shrink-levels 0 -e 'sin(a + b)'
$ mathprint --shrink-levels 2 --to python -e 'sin(a*b + c) + cos(c + b*a)'

# Division belongs to its product, and a quotient of numbers is an atom.
$ mathprint --shrink-levels 1 --to python -e 'x**(1/2) + a/b'

# Relations and matrices keep their shape, and matrices their order.
$ mathprint --shrink-levels 9 --to python -e 'Eq(Matrix([[a + b, 1]])*Matrix([[c], [a*d]]), Matrix([[x + y]]))'

# A bound variable stays in its sum, which may be named as a whole.
$ mathprint --shrink-levels 2 --to python -e '1 + Sum(sin(k*x)*(a + b), (k, 1, n))'

# The table ends when nothing is left to name.
$ mathprint --shrink-levels 99 --stats --to python -e 'sin(a + b)**2' -e '(b + a)*c'
