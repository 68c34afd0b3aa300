# FORMAC's spellings are written as a mathematician would.
$ mathprint -e '[A*B**(-1.0), X**5.0E-1, X**2.0, A + B*(-2), FMCSIN(X)**2, X*5.0E-1/Y]'
⎡A                            X ⎤
⎢─, √X, X², A − 2 B, sin² X, ───⎥
⎣B                           2 Y⎦

# Brackets that matter stay, and the others go.
$ mathprint -e '[p-(q+r), p-(q-r), p+(-q+r), u*(-v), (-u)^2, (u^v)^w, -(-u), (n+1)!, ((x))*(y*z)]'
[p − (q + r), p − (q − r), p − q + r, u · (−v), (−u)², (uᵛ)ʷ, −(−u), (n + 1)!, x y z]

# No product reads as a number, a mixed number, a call, another name or a longer argument.
$ mathprint -e '[2*3, x*2, 2*(1/2), a*(b+c), a(b+c), ab*c, a*b*c, sin(x)*y, sin(x*y), 3^-2*y]'
⎡                1                                                                  ⎤
⎢2 · 3, 2 x, 2 · ─, a · (b + c), a(b + c), ab · c, a b c, sin x · y, sin(x y), 3⁻² y⎥
⎣                2                                                                  ⎦

# Nothing is computed, and numbers keep their digits.
$ mathprint -e '[x + x, 0.10, 1*x, x^1, 6.02e23, 1.5E+0, (1e-3)^2, 0.5*x]'
[x + x, 0.10, 1 x, x¹, 6.02 × 10²³, 1.5, (1 × 10⁻³)², 0.5 x]

# Names
$ mathprint -e "[alpha, Omega_0, A41^2, v_max, line_count, T_i_j, a[n+1], y'']"
[α, Ω₀, A₄₁², vₘₐₓ, line_count, T   , aₙ₊₁, y′′]
                                 i,j

# Different names never print alike.
$ mathprint -e '[x1, x_1, x[1], α, alpha]' -e '[%e^x*e, %e, %i*i, %pi, pi]'
[x1, x₁, x[1], α, alpha]

[exp(x) e, exp(1), I i, π, pi]

# A small fraction in an exponent has a slash, and a large exponent of e is an argument.
$ mathprint -e '[x^(3/2), x^(-2/3), exp(-x^2/2), exp((a+b)/(c+d)), x^(1/3)]'
⎡ 3/2   1     −x²/2     ⎛a + b⎞     ⎤
⎢x   , ────, e     , exp⎜─────⎟, ³√x⎥
⎢       2/3             ⎝c + d⎠     ⎥
⎣      x                            ⎦

# An operator takes the factors after it, so it is bracketed before another.
$ mathprint -e 'Sum(a[k] + 1, (k, 1, n))*y + Product(k, (k, 1, n))^2 + Integral(f(x, y), (x, 0, 1), y)'
⎛ n          ⎞     ⎛ n   ⎞²   ⌠ ⌠¹
⎜ ∑  (aₖ + 1)⎟ y + ⎜ ∏  k⎟  + ⎮ ⎮  f(x, y) dx dy
⎝k=1         ⎠     ⎝k=1  ⎠    ⌡ ⌡₀

# Derivatives and limits
$ mathprint -e '[diff(y, x), Derivative(-f(t), t), diff(f(x, y), x, 2, y), Limit(1/x, x, 0, "-")]'
⎡dy  d             ∂³                 1⎤
⎢──, ── (−f(t)), ────── f(x, y), lim  ─⎥
⎣dx  dt          ∂x² ∂y          x→0⁻ x⎦
$ mathprint -e "f'[2 x] + (D[g[u], {u, n}] /. u -> 0)"
          ⎛dⁿ      │   ⎞
f′(2 x) + ⎜─── g(u)│   ⎟
          ⎝duⁿ     │ᵤ₌₀⎠

# Matrices, lists and cases
$ mathprint -e 'Matrix([[1, x/2], [-y, 0]]) @ v**-1' -e '[[1, 2], [3, 4]]'
⎡    x⎤
⎢1   ─⎥
⎢    2⎥ · v⁻¹
⎢     ⎥
⎣−y  0⎦

[[1, 2], [3, 4]]
$ mathprint -e 'y = Piecewise((x, 0 < x <= 1), (0, (x < 0) | ~p), (1, True))'
    ⎧ x  if 0 < x ≤ 1
y = ⎨ 0  if x < 0 ∨ ¬p
    ⎩ 1  otherwise

# Special functions
$ mathprint -e '[gamma(x), besselj(n, x), polylog(2, x), polygamma(1, x), elliptic_pi(n, t, m)]'
[Γ(x), Jₙ(x), Li₂(x), ψ⁽¹⁾(x), Π(n; t | m)]
$ mathprint -e '[hyper([a, b], [c], z), binomial(n, k), floor(x), Abs(x), log(x, 2), conjugate(z)]'
⎡                 ⎛n⎞                     ⎤
⎢₂F₁(a, b; c; z), ⎜ ⎟, ⌊x⌋, |x|, log₂ x, z̅⎥
⎣                 ⎝k⎠                     ⎦

# The order of a derivative is shown twice, so a long one is left as an argument.
$ mathprint -e 'Derivative(f(x), (x, a*b*c*d + e*g*h*i + j*k*l*m + n*o*p*q + r*s*t*u))'
Derivative(f(x), (x, a b c d + e g h i + j k l m + n o p q + r s t u))
