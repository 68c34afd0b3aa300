# A later run reuses the names, whatever the order and sign, and a repeated run changes nothing.
$ mathprint --shrink --dictionary names --to python -e 'sin(a*b - c*d + e*f) + cos(a*b - c*d + e*f)'
$ for run in 1 2; do
>   mathprint --shrink --dictionary names --to python -e 'tan(p*q + r*s + t*u)/(p*q + r*s + t*u) + exp(c*d - a*b - f*e)/log(c*d - a*b - f*e)'
> done
$ cat names

# An input with an A1 of its own leaves the stored A1 its meaning.
$ mathprint --shrink-levels 1 --dictionary clash --to python -e 'sin(a + b)'
$ mathprint --shrink-levels 2 --dictionary clash --to python -e 'sin(a + b)*(A1 + c)'
$ cat clash
$ mathprint --shrink-levels 2 --dictionary clash --to python -e 'sin(b + a) + c'

# Parallel runs lose none of each other's names, and give none twice.
$ for n in $(seq 24); do mathprint --shrink-levels 1 --dictionary shared -e "sin(x + $n)" > /dev/null & done; wait
$ grep -c ' = ' shared; cut -d ' ' -f 1 shared | sort | uniq -d

# A damaged file, a newer one and one that is no dictionary are refused, and stay as they are.
$ printf 'greenbar dictionary 1\nA1 = a + (b\nend\n' > damaged; echo 'greenbar dictionary 2' > newer; echo 'x + y' > other
$ for file in damaged newer other; do mathprint --shrink --dictionary $file -e x; echo $?; cat $file; done

# So is a folder, or a place where no file can be.
$ mathprint --shrink --dictionary . -e x
$ mathprint --shrink --dictionary missing/names -e x
