# Numbers.
$ mathprint --eval --to python -e '9^(9^(9^9)); 1e999999999; factorial(10^9); binomial(10^15, 10^14)'
<expr 1>:1:1: error: a number would pass the limit of 1000000 digits
<expr 1>:1:14: error: a number would pass the limit of 1000000 digits
<expr 1>:1:27: error: a number would pass the limit of 1000000 digits
<expr 1>:1:44: error: a number would pass the limit of 1000000 digits
[1]

# Expansions.
$ mathprint --eval --to python -e 'expand((a+b+c+d+e+f+g+h)^1000); expand((1+x)^100000); expand((1+x)^(10^30)); distribute((a+b)^21); expand((1+x+y+z+t)^35*(2+x+y+z+t)^35)'
<expr 1>:1:1: error: the expansion could pass the limit of 2000000 terms
<expr 1>:1:33: error: the expansion could pass the limit of 200 million digits
<expr 1>:1:55: error: the expansion could pass the limit of 2000000 terms
<expr 1>:1:78: error: the expansion could pass the limit of 2000000 terms
<expr 1>:1:100: error: the work would pass the limit of 400 million steps
[1]

# Derivatives.
$ mathprint --eval --to python -e 'diff(sin(x), x, 10^9)'
<expr 1>:1:1: error: the order of a derivative passes the limit of 10000
[1]

# The published algorithms.
$ mathprint --eval --to python -e 'permutations([0,1,2,3,4,5,6,7,8,9]); character([61],[61]); character_table(23); symmetric_sum([40],40)'
<expr 1>:1:1: error: the result would pass the limit of 1000000 arrangements
<expr 1>:1:38: error: the parts of the representation add up to more than the limit of 60
<expr 1>:1:60: error: n in character_table(n) passes the limit of 22
<expr 1>:1:81: error: the symmetric sum could pass the limit of 5000 terms
[1]
$ echo "combinations([$(seq -s , 10001)], 1); combinations([$(seq -s , 5000)], 4999)" | mathprint --eval
<stdin>:1:1: error: the list is longer than the limit of 10000 items
<stdin>:1:48921: error: the result would pass the limit of 20 million items
[1]

# A script cannot nest its results without end.
$ { echo 'u = x$'; yes 'u = sin(u)$' | head -n 60001; echo 'u;'; } | mathprint --eval
<stdin>:60002:1: error: the result is nested past the limit of 60000 levels
[1]
