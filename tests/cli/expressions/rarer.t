# The rarer special functions have their usual notation.
$ mathprint --from python -e '[appellf1(a, b, c, d, x, y), RisingFactorial(a + 1, n), LambertW(x, -1)]' \
> -e '[KroneckerDelta(i, j), polygamma(2, x), hyper([a, b], [c], z)]'
[F₁(a; b, c; d; x, y), (a + 1)ₙ, W₋₁(x)]

[δ   , ψ⁽²⁾(x), ₂F₁(a, b; c; z)]
  i,j

# Limits, cases and orders keep their meaning in the algebra systems' own spelling.
$ for to in mathematica maxima; do mathprint --from python --to $to -e 'Limit(1/x, x, 0, "-")' \
> -e 'Piecewise((x, x > 0), (1, True))' -e 'Sum(k**2, (k, 1, n))' -e 'Derivative(f(x), (x, 2))'; done
Limit[1/x, x -> 0, Direction -> "FromBelow"]
Piecewise[{{x, x > 0}}, 1]
Sum[k^2, {k, 1, n}]
D[f[x], {x, 2}]
'limit(1/x, x, 0, minus);
(if x > 0 then x else 1);
'sum(k^2, k, 1, n);
'diff(f(x), x, 2);

$ mathprint --from python --to mathematica -e '1 + x + O(x**2)'
1 + x + (O[x]^2)

# Content MathML: a one-sided limit, a vector, an interval, and operators over a condition.
$ mathprint --lines <<'END'
> <math><apply><limit/><bvar><ci>x</ci></bvar><condition><apply><tendsto type="above"/><ci>x</ci><cn>0</cn></apply></condition><apply><ln/><ci>x</ci></apply></apply></math>
> <math><vector><cn>1</cn><ci>y</ci></vector></math>
> <math><interval closure="open-closed"><cn>0</cn><cn>1</cn></interval></math>
> <math><apply><sum/><bvar><ci>k</ci></bvar><condition><apply><in/><ci>k</ci><ci>S</ci></apply></condition><ci>k</ci></apply></math>
> <math><apply><forall/><bvar><ci>x</ci></bvar><apply><geq/><apply><abs/><ci>x</ci></apply><cn>0</cn></apply></apply></math>
> END
lim  log x
x→0⁺

⎡1⎤
⎢ ⎥
⎣y⎦

(0, 1]

 ∑  k
k∈S

∀x : |x| ≥ 0

# A limit whose condition is about another variable is refused.
$ mathprint -e '<math><apply><limit/><bvar><ci>x</ci></bvar><condition><apply><tendsto/><ci>y</ci><cn>0</cn></apply></condition><ci>x</ci></apply></math>' 2>&1 | head -1
<expr 1>:1:73: error: what tends to the limit is not the variable of <bvar>

# The cube root of C and NumPy is real, and SymPy's is the principal one.
$ mathprint --to python -e 'pow(y, 2)*cbrt(x)*M_PI' -e 'np.cbrt(x)' -e 'cbrt(x)**2'
y**2*(sign(x)*root(Abs(x), 3))*pi
sign(x)*root(Abs(x), 3)
root(x, 3)**2
