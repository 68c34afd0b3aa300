# Relations come first, and the lines align on the first one.
$ mathprint -w 32 -e 'f(x) = (a + b)^2 + (c + d)^2 + (e + f)^2 + g = p + q + r'
f(x) = (a + b)² + (c + d)²
       + (e + f)² + g
     = p + q + r

# A fraction that cannot fit is broken at its operators, and its parts stay two-dimensional.
$ mathprint -w 16 -e '(a+b+c+d+e+f+g)/(h+1/2)'
(a + b + c + d
    + e + f + g)

    ⎛    1⎞
   /⎜h + ─⎟
    ⎝    2⎠

# The breaks outside a root come before those inside it.
$ mathprint -w 20 -e 'p+sqrt(a+b+c+d+e+f)+q'
p
  + (a + b + c + d
    + e + f)^(1/2)
  + q

# A factor follows the closing bracket, with no stack of lines over a bar.
$ mathprint -w 20 -e '(1+t+t^2+t^3+t^4+t^5+t^6)*exp(t)/t'
(1 + t + t² + t³
    + t⁴ + t⁵ + t⁶)
   × eᵗ/t

# A linear fraction has brackets of its own as a base, or beside a factor.
$ mathprint -w 24 -e '((a+b+c+d+e+f+g)/h)^2' -e '((a+b+c+d+e+f+g)/h)*sin(x)'
((a + b + c + d + e + f
      + g)/h)²

((a + b + c + d + e + f
      + g)/h) sin x

# An exponent that cannot fit comes down to the line.
$ mathprint -w 20 --to ascii -e 'x^(aa+bb+cc+dd+ee+ff+gg+hh)*y'
x^(aa + bb + cc + dd
    + ee + ff + gg
    + hh) y

# No sign comes between a sum over k and its term.
$ mathprint -w 24 -e 'Sum((a+b+c+d+e+f+k)^2, (k, 1, n+a+b+c+d+e+f+g+h+i+j+l+m))'
 ∑  ^(n + a + b + c + d
k=1

    + e + f + g + h
    + i + j + l + m)
   (a + b + c + d + e
    + f + k)²

# Digits and letters wrap with a mark.
$ mathprint -w 30 -e '1234567890123456789012345678901234567890123456789012345678901*x'
1234567890123456789012345\
   6789012345678901234567890\
   12345678901 x
$ mathprint -w 20 -e '1 + averyveryverylongnameforavariable'
1
  + averyveryverylo\
   ngnameforavaria\
   ble

# The indent stops growing.
$ mathprint -w 30 -e '1+x*(2+x*(3+x*(4+x*(5+x*(6+x*(7+x*(8+x*(9+x*(10+x)))))))))'
1
  + x · (2 + x · (3 + x
       · (4 + x · (5 + x · (6
        + x · (7 + x · (8 + x
        · (9 + x · (10 + x))))
         )))))

# A wide matrix is set in blocks of columns, or written out if one entry is too wide.
$ mathprint -w 24 -e 'Matrix([[100, 200, 300, 400, 500], [1, 2, 3, 4, 5]])'
    columns 1-4
⎡100  200  300  400⎤
⎢                  ⎥
⎣ 1    2    3    4 ⎦

   column 5
    ⎡500⎤
    ⎢   ⎥
    ⎣ 5 ⎦
$ mathprint -w 24 -e 'Matrix([[a+b+c+d+e+f+g+h, 1], [2, 3]])'
[[a + b + c + d + e + f
      + g + h, 1],
    [2, 3]]

# Cases are broken within their brace.
$ mathprint -w 32 -e 'y = Piecewise((a+b+c+d+e+f+g+h+i, x > 0), (0, True))'
    ⎧a + b + c + d + e
y = ⎨  + f + g + h + i
    ⎪  if x > 0
    ⎩0  otherwise
