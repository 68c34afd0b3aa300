# Without --eval nothing is computed.
$ mathprint --to python -e 'x + x + 0.10 + expand((a+b)^2)'
x + x + 0.10 + expand((a + b)**2)

# Numbers are exact, and decimals are the fractions that they spell.
$ mathprint --eval --to python -e '0.1 + 0.2; 2^100/4^49; 1.5e-3; 3^-2'
3/10
4
3/2000
1/9

# A name keeps the value that it was given, and $ silences a statement.
$ mathprint --eval --to python -e 'y = x + 1$ x = 2$ y; x = x^2; x + x'
x + 1
x = 4
8

# Terms and factors come in one order, which is how people write them.
$ mathprint --eval --to python -e 'sin(x)*b*exp(x)*pi*(x+1)*a*sqrt(2)*2; e10 + e2 + 1 + E1; -t*f + 1; 2*I + 3; 1/y + 1/x'
2*sqrt(2)*pi*a*b*(x + 1)*exp(x)*sin(x)
E1 + e2 + e10 + 1
1 - f*t
3 + 2*I
1/x + 1/y

# Roots of numbers are brought to one form.
$ mathprint --eval --to python -e 'sqrt(8) + sqrt(1/2); 8^(2/3); sqrt(-4); sqrt(2)*sqrt(2); I^7'
5*sqrt(2)/2
4
2*I
2
-I

# No rule is used that fails for some complex value.
$ mathprint --eval --to python -e 'sqrt(x^2); sqrt(x*y); (x^3)^(1/3); (-8)^(1/3); log(exp(x)); sqrt(x)^2; exp(log(x))'
sqrt(x**2)
sqrt(x*y)
(x**3)**(1/3)
(-8)**(1/3)
log(exp(x))
x
x

# Infinities, lists and matrices do not obey the laws of numbers, and are left alone.
$ mathprint --eval --to python -e 'oo - oo; 0*oo; Matrix([[0,1],[0,0]])*Matrix([[0,0],[1,0]]); [2] + [1]; O(x) - O(x)'
oo - oo
0*oo
Matrix([[0, 1], [0, 0]])*Matrix([[0, 0], [1, 0]])
[2] + [1]
O(x) - O(x)

# Functions take their simple values.
$ mathprint --eval --to python -e 'cos(pi); sin(pi/3); log(E); factorial(20); binomial(10,3); floor(-7/2); Max(1,3/2); Mod(-7,3)'
-1
sin(pi/3)
1
2432902008176640000
120
-4
3/2
2

# Division by zero and poles are errors, even times zero.
$ mathprint --eval --to python -e '1/(x - x); 0*(1/0); subst(1/x, x, 0); log(0); tan(pi/2); gamma(0)'
<expr 1>:1:1: error: division by zero
<expr 1>:1:12: error: division by zero
<expr 1>:1:21: error: division by zero
<expr 1>:1:39: error: log has no finite value at this argument
<expr 1>:1:47: error: tan has no finite value at this argument
<expr 1>:1:58: error: gamma has no finite value at this argument
[1]

# Numbers from floating point stay decimals.
$ mathprint --eval --to python -e 'v = romberg(log(x), x, 1, 10); 2*v*x; eigenvalues([[1,1],[1,1]]); eigenvalues([[1e-400,0],[0,pi]])'
v = 14.0258509299405
28.051701859881*x
[0, 2.0]
[1e-400, 3.14159265358979]

# LaTeX cannot be computed with.
$ mathprint --eval --from latex -e '\frac{1}{2}'
<expr 1>:1:1: error: LaTeX and Presentation MathML have only a look, and cannot be computed with; write the formula in infix notation
[1]

# Wrong arguments are named.
$ mathprint --eval --to python -e 'expand(x, y); permutations(3); subst(x, 2, 3); diff(x^2); 1 + depend(y, x)'
<expr 1>:1:1: error: expand(e) takes 1 argument, not 2
<expr 1>:1:15: error: argument 1 of permutations(list) must be a list
<expr 1>:1:32: error: argument 2 of subst(e, x, value) must be a variable that has no value
<expr 1>:1:48: error: diff(e, x) needs a variable to differentiate by
<expr 1>:1:59: error: depend(y, x) must be a statement of its own
[1]
