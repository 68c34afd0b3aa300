# One formula in each language
$ for to in python c fortran maxima mathematica; do
>     mathprint --to $to -e 'y = -x^2/2 + log(x, 2)*1.5e-3 + atan2(a, b)^(1/3)'
> done
y = -x**2/2 + log(x, 2)*1.5e-3 + atan2(a, b)**(1/3)
double y = -pow(x, 2)/2.0 + log(x)/log(2.0)*1.5e-3 + pow(atan2(a, b), 1.0/3.0);
y = -x**2/2.0d0 + log(x)/log(2.0d0)*1.5d-3 + atan2(a, b)**(1.0d0/3.0d0)
y: -x^2/2 + log(x)/log(2)*1.5e-3 + atan2(a, b)^(1/3)$
y = -x^2/2 + Log[2, x]*1.5*^-3 + ArcTan[b, a]^(1/3);

# Integers do not divide in Fortran, even if the names are left with their implicit types.
$ mathprint --to fortran -e 'i/j + 1/2 + n^-1 + x^2.0 + a[i + 1]'
result = 1.0d0*i/j + 1.0d0/2.0d0 + (1.0d0*n)**(-1) + x**2 + a(i + 1)

# C declares a name once, and has other functions for complex values.
$ mathprint --to c -e 'z = x + I; w = abs(exp(z)); w = w^2; x = 2*x; m[1] = w'
double complex z = x + I;
double w = cabs(cexp(z));
w = pow(w, 2);
x = 2.0*x;
m[1] = w;

# Each language orders the variables of a multiple integral in its own way.
$ for to in maxima mathematica; do
>     mathprint --to $to -e 'Integral(f(x, y), (x, 0, y), (y, 0, oo)) + Piecewise((1, Eq(x, 0)))'
> done
'integrate('integrate(f(x, y), x, 0, y), y, 0, inf) + (if equal(x, 0) then 1 else und);
Integrate[f[x, y], {y, 0, Infinity}, {x, 0, y}] + Piecewise[{{1, x == 0}}, Indeterminate]

# A name that would mean something else is respelled, and stays distinct.
$ mathprint --to python --from maxima -e 'lambda + lambda_ + I*%i + gamma*gamma(x) + sign(x)'
lambda_2 + lambda_ + I_*I + gamma_*gamma(x) + sign_(x)
$ mathprint --to mathematica --from maxima -e 'E*%e + N + x_1 + Sin(x)'
E$*E + N$ + x$1 + Sin$[x]
$ mathprint --to fortran -e 'a + A + α + _b'
result = a + A_ + alpha + b

# A variable that hides one of SymPy's constants keeps its name, with a warning.
$ mathprint --to python -e 'FMCSIN(I)'
<expr 1>:1:1: warning: 'I' is a variable here, but SymPy has a constant of that name
sin(I)

# What a language cannot express is an error.
$ mathprint --to c -e 'Integral(x, x)' -e 'erf(I)' -e '1e999' -e 'x + 1 = y' -e 'besselj(v, x)'
<expr 1>:1:1: error: C cannot express Integral()
<expr 2>:1:1: error: C cannot express erf() of a complex number
<expr 3>:1:1: error: C cannot express a number outside the range of double precision
<expr 4>:1:1: error: C cannot express an equation that is no assignment
<expr 5>:1:1: error: C cannot express besselj() of an order that may be no integer
[1]
$ mathprint --to fortran -e 'oo' -e '[[1], [2, 3]]' -e 'Piecewise((1, x > 0))'
<expr 1>:1:1: error: Fortran cannot express infinity
<expr 2>:1:1: error: Fortran cannot express a list whose rows differ in length
<expr 3>:1:1: error: Fortran cannot express cases with no 'otherwise'
[1]
