# The eighth Legendre polynomial is 1 at 1, and satisfies its equation.
$ mathprint --eval --to python samples/legendre.txt | grep -E '^(P8|value|residue) '
P8 = 6435*x**8/128 - 3003*x**6/32 + 3465*x**4/64 - 315*x**2/32 + 35/128
value = 1
residue = 0

# The f and g series. The Wronskian f g' - f' g is 1, so its tenth derivative is 0.
$ mathprint --eval --to python samples/f-and-g.txt | grep -E '^(f3|g6|f11) '
f3 = 3*mu*sigma
g6 = -180*epsilon*mu*sigma - 30*mu**2*sigma + 420*mu*sigma**3
f11 = 9823275*epsilon**4*mu*sigma + 9058500*epsilon**3*mu**2*sigma - 170270100*epsilon**3*mu*sigma**3 + 2023758*epsilon**2*mu**3*sigma - 137837700*epsilon**2*mu**2*sigma**3 + 766215450*epsilon**2*mu*sigma**5 + 114444*epsilon*mu**4*sigma - 27027000*epsilon*mu**3*sigma**3 + 465404940*epsilon*mu**2*sigma**5 - 1240539300*epsilon*mu*sigma**7 + 1023*mu**5*sigma - 1201200*mu**4*sigma**3 + 54864810*mu**3*sigma**5 - 413513100*mu**2*sigma**7 + 654729075*mu*sigma**9
$ { cat samples/f-and-g.txt; printf 'expand(0'
> for k in $(seq 0 10); do printf '+binomial(10,%d)*(f%d*g%d-f%d*g%d)' $k $k $((11-k)) $((k+1)) $((10-k)); done
> echo ');'; } | mathprint --eval --to python | tail -n 1
0

# There are 31 sphere integrals, and the three harmonics are orthogonal.
$ mathprint --eval --to python samples/sphere.txt | grep -c '^J'
31
$ mathprint --eval --to python samples/sphere.txt | grep -E '^J(..|123|3333) '
J11 = 64*pi/525
J12 = 0
J13 = 0
J22 = 128*pi/77077
J23 = 0
J33 = 1024*pi/2370225
J123 = 8192*pi/165125675
J3333 = 10220732416*pi/85241192836353125

# The characters of S6 and a symmetric sum, as a report and as a PDF.
$ mathprint --eval -w 80 samples/symmetric.txt
The characters of the symmetric group on six letters
----------------------------------------------------

The rows are the representations, from [6], [5, 1] and [4, 2] down to [1, 1, 1,
1, 1, 1]. The columns are the classes in the opposite order, so the first is the
identity and holds the degrees.

      ⎡1   1   1   1   1   1   1   1   1   1   1 ⎤
      ⎢5   3   1   −1  2   0   −1  1   −1  0   −1⎥
      ⎢9   3   1   3   0   0   0   −1  1   −1  0 ⎥
      ⎢10  2   −2  −2  1   −1  1   0   0   0   1 ⎥
      ⎢5   1   1   −3  −1  1   2   −1  −1  0   0 ⎥
  χ = ⎢16  0   0   0   −2  0   −2  0   0   1   0 ⎥
      ⎢10  −2  −2  2   1   1   1   0   0   0   −1⎥
      ⎢5   −1  1   3   −1  −1  2   1   −1  0   0 ⎥
      ⎢9   −3  1   −3  0   0   0   1   1   −1  0 ⎥
      ⎢5   −3  1   1   2   0   −1  −1  −1  0   1 ⎥
      ⎣1   −1  1   −1  1   −1  1   −1  1   1   −1⎦

A symmetric sum
---------------

The sum of all the monomials like x³yz in five variables, in terms of the
elementary symmetric functions:

  m₃₁₁ = e₁² e₃ − e₁ e₄ − 2 e₂ e₃ + 5 e₅
$ mathprint --eval samples/symmetric.txt -o symmetric.pdf && head -c 5 symmetric.pdf && echo
%PDF-
