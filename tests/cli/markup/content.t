# Brackets stay where they matter, and only there.
$ mathprint --lines <<END
> <apply><minus/><ci>p</ci><apply><plus/><ci>q</ci><ci>r</ci></apply></apply>
> <apply><minus/><ci>p</ci><apply><minus/><ci>q</ci><ci>r</ci></apply></apply>
> <apply><plus/><apply><minus/><ci>p</ci><ci>q</ci></apply><ci>r</ci></apply>
> <apply><power/><apply><minus/><ci>u</ci></apply><cn>2</cn></apply>
> END
p − (q + r)

p − (q − r)

p − q + r

(−u)²

# Numbers of every type, and the defaults of qualifiers.
$ mathprint --lines --to python <<END
> <list><cn type="e-notation">1.5<sep/>-3</cn><cn type="rational">1<sep/>3</cn><cn base="16">-FF</cn></list>
> <list><cn type="complex-cartesian">1<sep/>-2</cn><cn> +0.10 </cn><cn type="constant">&pi;</cn></list>
> <apply><divide/><ci>a</ci><apply><times/><ci>b</ci><ci>c</ci></apply></apply>
> <list><apply><log/><ci>x</ci></apply><apply><root/><degree><cn>3</cn></degree><ci>x</ci></apply></list>
> <apply><diff/><bvar><ci>t</ci><degree><cn>2</cn></degree></bvar><ci>x</ci></apply>
> <piecewise><otherwise><cn>0</cn></otherwise><piece><cn>1</cn><apply><gt/><ci>x</ci><cn>0</cn></apply></piece></piecewise>
> <apply><int/><bvar><ci>x</ci></bvar><interval><cn>0</cn><ci>a</ci></interval><ci>x</ci></apply>
> <apply><csymbol cd="arith1">unary_minus</csymbol><csymbol cd="nums1">pi</csymbol></apply>
> END
[1.5e-3, 1/3, -255]
[1 - 2*I, 0.10, pi]
a/(b*c)
[log(x, 10), root(x, 3)]
Derivative(x, (t, 2))
Piecewise((1, x > 0), (0, True))
Integral(x, (x, 0, a))
-pi

# Sets, logic and binders have their usual notation.
$ mathprint --lines <<END
> <apply><in/><ci>x</ci><apply><intersect/><ci>A</ci><apply><union/><ci>B</ci><reals/></apply></apply></apply>
> <apply><forall/><bvar><ci>x</ci></bvar><condition><apply><gt/><ci>x</ci><cn>1</cn></apply></condition><apply><gt/><ci>x</ci><cn>0</cn></apply></apply>
> <apply><sum/><bvar><ci>k</ci></bvar><domainofapplication><ci>S</ci></domainofapplication><apply><plus/><ci>k</ci><cn>1</cn></apply></apply>
> <set><bvar><ci>x</ci></bvar><condition><apply><lt/><ci>x</ci><cn>5</cn></apply></condition></set>
> <interval closure="open-closed"><ci>a</ci><ci>b</ci></interval>
> END
x ∈ A ∩ (B ∪ ℝ)

∀x, x > 1 : x > 0

 ∑  (k + 1)
k∈S

{x | x < 5}

(a, b]

# SBML's rules and reactions name their formulas.
$ mathprint --to python decay.xml
k = t*time
Eq(Derivative(P, time), k)
loss = k*A

# CellML has many equations in one element.
$ mathprint --to c -e '<math><apply><eq/><ci>a</ci><cn cellml:units="volt">1</cn></apply><apply><eq/><ci>b</ci><apply><divide/><cn>1</cn><cn>2</cn></apply></apply></math>'
double a = 1.0;
double b = 1.0/2.0;

# What has no meaning is refused.
$ mathprint --lines <<END 2>&1 | grep error
> <apply><divide/><ci>a</ci></apply>
> <apply><sin/><degree><cn>2</cn></degree><ci>x</ci></apply>
> <apply><plus/><cn>1,5</cn><ci>x</ci></apply>
> <apply><plus/>a<ci>x</ci></apply>
> <apply><frobnicate/><ci>x</ci></apply>
> <matrix><matrixrow><cn>1</cn></matrixrow><matrixrow><cn>1</cn><cn>2</cn></matrixrow></matrix>
> END
<stdin>:1:8: error: <divide> has too few operands
<stdin>:2:14: error: <degree> has no meaning with <sin>
<stdin>:3:15: error: '1,5' is not a number
<stdin>:4:1: error: text in <apply> must be inside <ci> or <cn>
<stdin>:5:8: error: cannot read the element <frobnicate>
<stdin>:6:1: error: <matrix> has the wrong number or kind of operands
