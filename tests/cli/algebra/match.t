# Each of these identities is proved.
$ while IFS='|' read -r first second; do
> mathprint --match -e "$first" -e "$second"
> done < identities.txt | uniq -c
     17 equivalent

# A difference is found however small it is.
$ mathprint --match -e 'x+1/10^40' -e 'x'
different
at x = 2
first      = 2.0000000000000000000000000000000000000001
second     = 2
difference = 1e-40
[3]
$ mathprint --match -e '(x+1)^2+1/10^400' -e 'x^2+2*x+1'
different
at x = 2
first      = 9
second     = 9
difference = 1e-400
[3]
$ mathprint --match -e 'pi' -e '355/113'
different
first      = 3.14159265358979
second     = 3.14159292035398
difference = -2.66764189062422e-7
[3]

# Identities that hold only for positive values have a witness.
$ mathprint --match -e 'sqrt(x*y)' -e 'sqrt(x)*sqrt(y)'
different
at x = -0.078125, y = -0.015625
first      = 0.0349385621484342
second     = -0.0349385621484342
difference = 0.0698771242968684
[3]
$ mathprint --match -e 'log(x^2)' -e '2*log(x)'
different
at x = -0.078125
first      = -5.09889034185114
second     = -5.09889034185114 + 6.28318530717959*I
difference = -6.28318530717959*I
[3]

# An unknown function has no value, but may cancel.
$ mathprint --match -e 'f(x)' -e 'f(y)'
unknown
No proof was found, and they hold something that has no numerical value,
such as an unknown function, or one that needs --eval.
[3]
$ mathprint --match -e 'f(x)+a[1]' -e 'f(x)'
different
at a[1] = 2
difference = 2
[3]

# A derivative is not taken for zero unless --eval says what depends on what.
$ mathprint --match -e 'Derivative(y,x)' -e '0'
unknown
No proof was found, and they hold something that has no numerical value,
such as an unknown function, or one that needs --eval.
[3]
$ mathprint --match --eval -e 'diff(x^2,x)' -e '2*x'
equivalent

# What has no value anywhere matches nothing.
$ mathprint --match -e '1/0' -e '1/0'
unknown
No proof was found: division by zero.
[3]
$ mathprint --match -e '(sin(x)^2+cos(x)^2-1)^2/(cosh(x)^2-sinh(x)^2-1)' -e '0'
unknown
No point was found at which both have a value.
[3]
$ mathprint --match -e 'oo-oo' -e '0'
unknown
No proof was found, and they hold something that has no numerical value,
such as an unknown function, or one that needs --eval.
[3]

# Lists differ where an entry does. Equations may be one equation, however they differ.
$ mathprint --match -e '[1,x]' -e '[1,y]'
different
In entry 2:
at x = 2, y = 3
first      = 2
second     = 3
difference = -1
[3]
$ mathprint --match -e 'Eq(x,y)' -e 'Eq(y,x)'
unknown
The sides of the equations were not proved equal in turn.
[3]

# A proof that would swell is given up at once.
$ mathprint --match -e '(a+b+c+d+e+f)^2000' -e '((a+b+c)^2+2*(a+b+c)*(d+e+f)+(d+e+f)^2)^1000'
unknown
No proof was found: the expansion could pass the limit of 2000000 terms.
[3]

# Tobey's two derivatives match at levels 0 to 6, and not after.
$ mathprint --eval --to python samples/tobey.txt | tail -n 2 > pair.txt
$ for n in 0 1 2 3 4 5 6 7 8; do mathprint --match --shrink-levels $n pair.txt | sed -n 1p; done | uniq -c
      7 equivalent
      2 unknown
