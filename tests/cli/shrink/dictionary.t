# A later run reuses the names, whatever the order and sign, and a repeated run changes nothing.
$ mathprint --shrink --dictionary names --to python -e 'sin(a*b - c*d + e*f) + cos(a*b - c*d + e*f)'
A1 = a*b - c*d + e*f
sin(A1) + cos(A1)
$ for run in 1 2; do
>   mathprint --shrink --dictionary names --to python -e 'tan(p*q + r*s + t*u)/(p*q + r*s + t*u) + exp(c*d - a*b - f*e)/log(c*d - a*b - f*e)'
> done
A2 = p*q + r*s + t*u
A1 = a*b - c*d + e*f
tan(A2)/A2 + exp(-A1)/log(-A1)
A2 = p*q + r*s + t*u
A1 = a*b - c*d + e*f
tan(A2)/A2 + exp(-A1)/log(-A1)
$ cat names
greenbar dictionary 1
A1 = a*b - c*d + e*f
A2 = p*q + r*s + t*u
end

# An input with an A1 of its own leaves the stored A1 its meaning.
$ mathprint --shrink-levels 1 --dictionary clash --to python -e 'sin(a + b)'
A1 = a + b
sin(A1)
$ mathprint --shrink-levels 2 --dictionary clash --to python -e 'sin(a + b)*(A1 + c)'
clash:2: warning: the input has its own A1, so the dictionary's is called A2 in this run
A2 = a + b
A4 = sin(A2)
A3 = A1 + c
A4*A3
$ cat clash
greenbar dictionary 1
A1 = a + b
A3 = 'A1' + c
A4 = sin(A1)
end
$ mathprint --shrink-levels 2 --dictionary clash --to python -e 'sin(b + a) + c'
A1 = a + b
A4 = sin(A1)
A4 + c

# Parallel runs lose none of each other's names, and give none twice.
$ for n in $(seq 24); do mathprint --shrink-levels 1 --dictionary common -e "sin(x + $n)" > /dev/null & done; wait
$ grep -c ' = ' common; cut -d ' ' -f 1 common | sort | uniq -d
24

# A damaged file, a newer one and one that is no dictionary are refused, and stay as they are.
$ printf 'greenbar dictionary 1\nA1 = a + (b\nend\n' > damaged; echo 'greenbar dictionary 2' > newer; echo 'x + y' > other
$ for file in damaged newer other; do mathprint --shrink --dictionary $file -e x; echo $?; cat $file; done
damaged:2: error: the dictionary is damaged, and is left as it is: a bracket is not closed
1
greenbar dictionary 1
A1 = a + (b
end
newer:1: error: this dictionary is not of version 1, and needs a newer mathprint
1
greenbar dictionary 2
other:1: error: this is not a dictionary: its first line is not 'greenbar dictionary 1'
1
x + y

# So is a folder, or a place where no file can be.
$ mathprint --shrink --dictionary . -e x
.: error: cannot open the dictionary: Is a directory
[1]
$ mathprint --shrink --dictionary missing/names -e x
missing/names: error: cannot open the dictionary: No such file or directory
[1]
