# Tobey's examples have 4 and 31 terms.
$ mathprint --expand --to python -e '(a+b-c)*(a-b+c)'
a**2 - b**2 + 2*b*c - c**2
$ mathprint --expand --to python -e '(2+3*x+19*x^2+7*x^3+5*x^4+x^5)^6' | tr '+' '\n' | wc -l
31

# What is not polynomial is a variable, and its powers are simplified afterwards.
$ mathprint --eval --to python -e 'expand((x+1/x)^3); expand((1+I)^5); expand((sqrt(x+1)+y)^2); expand((exp(x)+exp(-x))^2); expand(sin((x+1)^2)*(1+y))'
x**3 + 3*x + 3/x + 1/x**3
-4 - 4*I
x + y**2 + 2*y*sqrt(x + 1) + 1
exp(2*x) + exp(-2*x) + 2
y*sin((x + 1)**2) + sin((x + 1)**2)

# Lists, matrices and equations are expanded part by part.
$ mathprint --eval --to python -e 'expand([(x+1)^2, Eq((a+b)*c, 0), Matrix([[x*(x+1)]])])'
[x**2 + 2*x + 1, Eq(a*c + b*c, 0), Matrix([[x**2 + x]])]

# A sparse power is not refused for its degree.
$ mathprint --eval --to python -e 'expand((1 + x^1000000 + x^2000000)^2); expand(x^(10^30)*(1 + x))'
x**4000000 + 2*x**3000000 + 3*x**2000000 + 2*x**1000000 + 1
x**1000000000000000000000000000001 + x**1000000000000000000000000000000

# Thousands of variables are no obstacle.
$ echo "(x+1)*($(seq -f a%g -s + 5000))" | mathprint --expand --to python | tr '+' '\n' | wc -l
10000

# Algorithm 377 keeps the order that was written, and collects nothing.
$ mathprint --eval --to python -e 'distribute((A+B)*(C+D)+F); distribute((b-a)^2); distribute([x*(y+z*(u+v))])'
A*C + B*C + A*D + B*D + F
b*b - a*b - b*a + a*a
[x*y + x*z*u + x*z*v]

# A name keeps those terms until something is done with them.
$ mathprint --eval --to python -e 'p = distribute((a+b)*(a-b))$ p; p + 0'
a*a + b*a - a*b - b*b
a**2 - b**2

# Sphere integrals allow other names in the coefficients, but only polynomials.
$ mathprint --eval --to python -e 'sphere_integral(1, x, y, z); sphere_integral(a*x^2 + y, x, y, z); sphere_integral(1/x, x, y, z); sphere_integral(x, x, x, z)'
<expr 1>:1:67: error: sphere_integral needs a polynomial in its three variables
<expr 1>:1:98: error: sphere_integral needs three different variables
4*pi
4*pi*a/3
[1]
