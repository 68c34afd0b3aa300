# A repeat is found in any order, as part of a longer sum, and with the opposite sign.
$ mathprint --shrink --to python -e 'sin(a*b - c*d + e) + (c*d - e - b*a)^3*x + 1/(e + q - d*c + a*b)'
A1 = a*b - c*d + e
sin(A1) - A1**3*x + 1/(A1 + q)

# Factors that go together are found within longer products.
$ mathprint --shrink --to python -e '2*sin(u+v)*x*cos(u-v)*exp(w) + exp(w)*y*cos(u-v)*sin(u+v) - z*cos(u-v)*exp(w)*sin(u+v)'
A1 = sin(u + v)*cos(u - v)*exp(w)
2*A1*x + A1*y - z*A1

# What is quicker to read than to look up is left, however often it comes.
$ mathprint --shrink -e 'x^2*y*sin(t)^2 + 2*x^2*y + 3*x^2*y*z + sin(t)^2 + z*sin(t)^2'
x² y sin² t + 2 x² y + 3 x² y z + sin² t + z sin² t

# Nothing that holds a bound variable leaves its binder, though the same text outside may be named.
$ mathprint --shrink --to python -e 'Sum(sin(k*x + a*b + c)/(1 + cos(k*x + a*b + c))*log(p*q + r*s + t), (k, 1, n)) + (k*x + a*b + c)^2/(1 + exp(k*x + a*b + c)*tan(k*x + a*b + c)) + tan(p*q + r*s + t)'
A1 = a*b + c
A2 = p*q + r*s + t
A3 = k*x + A1
Sum(sin(k*x + A1)/(1 + cos(k*x + A1))*log(A2), (k, 1, n)) + A3**2/(1 + exp(A3)*tan(A3)) + tan(A2)

# No name equals or looks like one of the user's.
$ mathprint --shrink --to python -e 'A1 + A_2 + A[3] + sin(a*b + c*d + e*f) + cos(a*b + c*d + e*f)'
A4 = a*b + c*d + e*f
A1 + A_2 + A[3] + sin(A4) + cos(A4)

# A part that does not repeat is named if it keeps the skeleton from fitting.
$ mathprint --shrink -w 30 -e 'sqrt(a + b + c + d + e + f + g + h + i + j)/(1 + x)'
 √A₁
─────
1 + x

where
A₁ = a + b + c + d + e + f + g
     + h + i + j

# A wide matrix keeps its shape, and gets named entries.
$ mathprint --shrink -w 36 -e 'Matrix([[a + b + c + d + e + f, 1], [0, p + q + r + s + t + u]])'
⎡A₁  1 ⎤
⎢      ⎥
⎣0   A₂⎦

where
A₁ = a + b + c + d + e + f
A₂ = p + q + r + s + t + u

# A long flat sum has nothing to hide.
$ seq -s + -f 'x^%g' 200 | mathprint --shrink | grep -c A
0
[1]

# Inputs share their names, and each is defined once.
$ mathprint --shrink --names u -e 'p = sin(a*b + c*d + e*f)' -e 'q = cos(c*d + e*f + a*b)'
p = sin u₁

where
  u₁ = a b + c d + e f

q = cos u₁

# A program's definitions come first, so they use no variable that it assigns.
$ mathprint --shrink --to python -e 'a = 2; sin(a*b + c*d + e*f) + cos(a*b + c*d + e*f) + tan(a + e*f*g + h*j)*exp(h*j + e*f*g)*(e*f*g + h*j)'
A1 = e*f*g + h*j
a = 2
sin(a*b + c*d + e*f) + cos(a*b + c*d + e*f) + tan(a + A1)*exp(A1)*A1
