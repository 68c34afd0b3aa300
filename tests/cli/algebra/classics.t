# Symbols are ranked by their first appearance.
$ mathprint --eval --to python -e 'permutations([b,a,b]); permutations([1/2,2,-1]); permutations([])'
[[b, b, a], [b, a, b], [a, b, b]]
[[2, 1/2, -1], [2, -1, 1/2], [1/2, 2, -1], [1/2, -1, 2], [-1, 2, 1/2], [-1, 1/2, 2]]
[[]]

# The other orders.
$ mathprint --eval --to python -e 'permutations_by_reversals([a,b,c]); permutations_by_swaps([a,a,b,c]); combinations([1,2,3,4,5],2); combinations([a],2)'
[[a, b, c], [b, a, c], [c, a, b], [a, c, b], [b, c, a], [c, b, a]]
[[a, a, b, c], [b, a, a, c], [a, b, a, c], [a, b, c, a], [b, a, c, a], [b, c, a, a], [c, b, a, a], [c, a, b, a], [a, c, b, a], [a, c, a, b], [c, a, a, b], [a, a, c, b]]
[[4, 5], [1, 5], [2, 5], [3, 5], [3, 4], [1, 4], [2, 4], [2, 3], [1, 3], [1, 2]]
[]

# Characters are exact, and the parts may come in any order.
$ mathprint --eval --to python -e 'character([1,2,3,4],[1,1,1,1,1,1,1,1,1,1]); character([20,20,20],[2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2,2]); character([2,1],[2,2]); character([x],[1])'
<expr 1>:1:130: error: the representation is a partition of 3, but the class of 4
<expr 1>:1:154: error: the parts of the representation must be whole numbers from 0 on
768
504636071940
[1]

# A symmetric sum needs as many variables as exponents, and does not change past its degree.
$ mathprint --eval --to python -e 'symmetric_sum([1,1,1],2); symmetric_sum([3],10^30); symmetric_sum([3,0],2); symmetric_sum([],2)'
0
e1**3 - 3*e1*e2 + 3*e3
e1**3 - 3*e1*e2
1

# The eigenvectors are columns.
$ mathprint --eval --to python -e 'eigenvectors(Matrix([[2,-1,0],[-1,2,-1],[0,-1,2]])); eigenvalues([[0,sqrt(2)],[2/sqrt(2),1]])'
Matrix([[0.5, 0.707106781186548, 0.5], [0.707106781186548, 0, -0.707106781186548], [0.5, -0.707106781186548, 0.5]])
[-1.0, 2.0]

# The matrix must be square, numeric, real and symmetric.
$ mathprint --eval --to python -e 'eigenvalues([[1,2]]); eigenvalues([[x]]); eigenvalues([[I]]); eigenvalues([[1,2],[2.000000000000000000001,1]])'
<expr 1>:1:1: error: the argument must be a square matrix, or a list of its rows
<expr 1>:1:23: error: the entries of the matrix must be numbers
<expr 1>:1:43: error: entry (1, 1) of the matrix is not a real number in the range of floating point
<expr 1>:1:63: error: the matrix is not symmetric: entries (1, 2) and (2, 1) differ
[1]

# Romberg's rule copes with cancellation, and with a kink on its grid.
$ mathprint --eval --to python -e 'romberg(sin(x),x,0,2*pi); romberg((1-cos(x))/x^2,x,1e-30,2e-30); romberg(x,x,1,1); romberg(abs(x),x,-1,1)'
0
5e-31
0
1.0

# It says when it cannot.
$ mathprint --eval --to python -e 'romberg(sqrt(x),x,0,1); romberg(1/x,x,-1,1); romberg(sqrt(x),x,-1,0); romberg(a*x,x,0,1); romberg(x,x,0,oo)'
<expr 1>:1:1: error: romberg does not converge within the limit of 524288 panels; split the interval where the integrand is steep or not smooth
<expr 1>:1:25: error: the integrand has no finite real value at 0
<expr 1>:1:46: error: the integrand has no finite real value at -1
<expr 1>:1:71: error: the integrand holds a name or a function that has no numerical value
<expr 1>:1:91: error: a and b in romberg(e, x, a, b) must be finite real numbers
[1]
