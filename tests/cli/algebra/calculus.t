# No zero term is built.
$ mathprint --eval --to python -e 'diff(x*y*v*3 + tanh(1), v); diff(x^x, x); diff(x^5, x, 3); diff(x^2*y^2, x, y); diff(x, x, 0)'
3*x*y
x**x*log(x) + x**x
60*x**2
4*x*y
x

# An order may be a name that has a value, and a variable may not.
$ mathprint --eval --to python -e 'n = 2$ diff(x^5, x, n); diff(x^5, x, -1); diff(x^5, n)'
<expr 1>:1:25: error: the order of a derivative must be a whole number from 0 on
<expr 1>:1:43: error: diff needs a variable that has no value to differentiate by
20*x**3
[1]

# Declared dependence carries over, and mixed derivatives collect.
$ mathprint --eval --to python -e 'depend([u, v], x, y); depend(x, t); diff(u*v, t); diff(f(p, q), p, q) - diff(f(p, q), q, p); depend(t, u)'
<expr 1>:1:94: error: a name cannot depend on itself
u*Derivative(v, t) + v*Derivative(u, t)
0
[1]

# Where there is no rule the derivative stays symbolic, and is never taken for zero.
$ mathprint --eval --to python -e 'diff(f(x^2), x); diff(floor(x), x); diff(besselj(x, y), x); diff(a[k], a[1]); diff(a[2], a[1])'
Derivative(f(x**2), x)
Derivative(floor(x), x)
Derivative(besselj(x, y), x)
Derivative(a[k], a[1])
0

# Each special function's rule agrees with the integral of its derivative.
$ for f in 'erf(x)' 'erfc(x)' 'erfi(x)' 'gamma(x)' 'factorial(x)' 'loggamma(x)' 'Ei(x)' 'Si(x)' 'Ci(x)' \
> 'besselj(1,x)' 'bessely(1,x)' 'besseli(1,x)' 'besselk(1,x)' 'atan2(x,1+x^2)' 'log(x+1,x+2)' 'abs(x-3)'; do
> mathprint --eval --to python -e "f = $f\$ romberg(diff(f,x),x,1,2) - romberg(subst(f,x,2)-subst(f,x,1),x,0,1)"
> done | awk '$1 > 1e-12 || $1 < -1e-12 { wrong++ } END { print NR, wrong + 0 }'
16 0

# Sums and integrals follow Leibniz's rule, and bind their variables.
$ mathprint --eval --to python -e 'diff(Integral(sin(x*t), (t, 0, x^2)), x); diff(Sum(x^k, (k, 0, n)), x); diff(Sum(k, (k, 0, n)), k); diff(Integral(f(x), x), x)'
2*x*sin(x**3) + Integral(t*cos(t*x), (t, 0, x**2))
Sum(k*x**(k - 1), (k, 0, n))
0
f(x)

# Substitution neither touches a bound variable nor lets it capture a name.
$ mathprint --eval --to python -e 'subst(Sum(a*k, (k, 1, k)), k, 5); subst(Sum(a*k, (k, 1, n)), a, k); subst(Lambda(x, a*x), a, x); subst(Integral(a*x, x), a, x)'
Sum(a*k, (k, 1, 5))
Sum(k*k1, (k1, 1, n))
Lambda((x1,), x*x1)
Subs(Integral(a*x, x), a, x)

# The point of a derivative is put in after it is taken.
$ mathprint --eval --to python -e 'subst(diff(f(x), x), x, 0); subst(subst(diff(f(x), x), x, 0), f(x), sin(x))'
Subs(Derivative(f(x), x), x, 0)
1

# A name's value is out of sight where the name is bound.
$ mathprint --eval --to python -e 'k = 3$ Sum(k^2, (k, 1, k)); Limit(1/k, k, k)'
Sum(k**2, (k, 1, 3))
Limit(1/k, k, 3, "+")

# --diff follows definitions, and does not call a derivative by the function's name.
$ mathprint --diff x -e 'u = x^2$ y = u*x'
dy
── = 3 x²
dx
$ mathprint --diff x --to python -e 'u = x^2$ y = u*x'
dy_dx = 3*x**2

# A derivative with more than 2^300 nodes, written out, is quick when shrunk.
$ { echo 'u = x$'; yes 'u = sin(u)*cos(u) + u$' | head -n 300; echo 'u;'; } |
> mathprint --diff x --shrink --to python | awk 'END { print (NR > 300 && NR < 3000) }'
1
