"""What mathprint writes for other programs runs there, and what they print is read rightly."""
import cmath
import math
import re
import unittest
from pathlib import Path

import support
from support import mathprint, needs, output

POINT = dict(x=0.7, y=1.9, n=3.0, k=2.0)
x, y, n, k = POINT.values()

# Each formula beside its value, worked out here.
REAL = [
    ("1/2*x + 3/4 - n/k + k**(-2)", 1 / 2 * x + 3 / 4 - n / k + k ** -2),
    ("x**(1/3) - 2**-x*(-y)**2.0", x ** (1 / 3) - 2 ** -x * y * y),
    ("x - (y - n)/(x*y)/-k + -x**2", x - (y - n) / (x * y) / -k - x * x),
    ("123456789012345678901234567890*x/10**29 + 010", 1.2345678901234568 * x + 10),
    ("100000*100000*1.5e-10 + .5 + 2.", 4),
    ("pi*E**x + log(y, 10) + root(y, 3)", math.pi * math.exp(x) + math.log10(y) + y ** (1 / 3)),
    ("y/sec(x) + cot(x)**2 + csch(x)", y * math.cos(x) + math.tan(x) ** -2 + 1 / math.sinh(x)),
    ("acot(y) + asech(x) + atan2(y, -x)", math.atan(1 / y) + math.acosh(1 / x) + math.atan2(y, -x)),
    ("floor(-y)*10 + ceiling(y) + sign(x - y)*100 + Abs(x - y)", -118 + y - x),
    ("Mod(-y, x)*2 + fmod(-y, x) + Max(x, y, 1) - Min(x, 2)",
     -y % x * 2 + math.fmod(-y, x) + y - x),
    ("factorial(n) + binomial(5, k) + gamma(x) + erf(x)", 16 + math.gamma(x) + math.erf(x)),
    ("2*Piecewise((1, 1 < x < y), (x, Eq(k, 2) & ~(x > y)), (3, True))", 2 * x),
    ("Abs(exp(I*x)*sqrt(y + I)) + re((x + I)**2) + im(conjugate(x + I*y))",
     abs(cmath.sqrt(y + 1j)) + x * x - 1 - y),
]
FORMULAS = "\n".join(f"v{i} = {formula}" for i, (formula, _) in enumerate(REAL))
NAMES = [f"v{i}" for i in range(len(REAL))]
VALUES = [value for _, value in REAL]

LONG = " + ".join(f"{i}*x**{i % 7}/(y + {i})" for i in range(1, 1500))
LONG_VALUE = sum(i * x ** (i % 7) / (y + i) for i in range(1, 1500))

# Names that one language or another forbids, or cannot tell apart.
AWKWARD = ("X = 2; x_ = 3; lambda = 5; double = 7; step = 11; α = 13; alpha = 17; sin = 19; _u = 23"
           f"; {'w' * 70}1 = 29; {'w' * 70}2 = 31; result = 37\n"
           f"total = X*x_*lambda*double*step*α*alpha*sin*_u*{'w' * 70}1*{'w' * 70}2*result*sin(x)")
AWKWARD_VALUE = math.prod([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]) * math.sin(x)


def run_c(code, names):
    point = "".join(f"double {name} = {value};\n" for name, value in POINT.items())
    prints = "".join(f'printf("%.17g\\n", creal({name}));\n' for name in names)
    Path("p.c").write_text("#include <complex.h>\n#include <math.h>\n#include <stdio.h>\n"
                           f"int main(void) {{\n{point}{code}{prints}}}\n")
    output("cc", "-std=c99", "-pedantic-errors", "p.c", "-lm")
    return [float(word) for word in output("./a.out").split()]


def run_fortran(code, names):
    """n and k are integers here, as they are by default."""
    Path("p.f90").write_text("implicit double precision (a-j, l-m, o-z)\n"
                             f"{mathprint('-t', 'fortran', '-e', 'n = 3; k = 2')}{code}"
                             + "".join(f"print *, {name}\n" for name in names) + "end\n")
    output("gfortran", "-std=f2008", "-pedantic-errors", "p.f90")
    return [float(word) for word in output("./a.out").split()]


def run_maxima(script):
    Path("p.mac").write_text("display2d: false$\n" + script)
    return output("maxima", "--very-quiet", "-r", 'batchload("p.mac")$')


def has_sympy():
    return Path("/usr/bin/python3").exists() and not support.call(
        "/usr/bin/python3", "-c", "import sympy").returncode


def run_sympy(script):
    return output("/usr/bin/python3", "-c", "from sympy import *\n" + script)


def value_of(python):
    names = dict(vars(cmath), I=1j, E=cmath.e, Abs=abs, **POINT)
    return eval(python.split("=")[-1], names)


class Case(support.TestCase):
    def assert_values(self, found, expected):
        self.assertEqual(len(found), len(expected))
        for index, (actual, wanted) in enumerate(zip(found, expected)):
            self.assertLess(abs(actual - wanted), 1e-11 * abs(wanted), f"value {index}")


class Written(Case):
    @needs("cc")
    def test_c(self):
        code = mathprint("-t", "c", stdin=f"{FORMULAS}\n{AWKWARD}\nm = [[x, 1/2], [2, y]]\nx + I")
        self.assert_values(run_c(code, NAMES + ["total", "m[0][1]", "result2"]),
                           VALUES + [AWKWARD_VALUE, 0.5, x])

    @needs("gfortran")
    def test_fortran(self):
        # An integer n or k cannot be the argument of a real function.
        formulas = FORMULAS.replace("factorial(n)", "factorial(3)").replace("(5, k)", "(5, 2)")
        code = mathprint("-t", "fortran", stdin=f"x = {x}; y = {y}\n{formulas}\n{AWKWARD}")
        self.assert_values(run_fortran(code, NAMES + ["total"]), VALUES + [AWKWARD_VALUE])

    @needs("gfortran")
    def test_long_fortran_is_split(self):
        source = f"x = {x}; y = {y}; v = 1 - atan2({LONG}, y)/sqrt({LONG}) + 0.{'1' * 300}"
        for options in ((), ("--shrink",)):
            code = mathprint("-t", "fortran", *options, stdin=source if not options else
                             source.split("; ", 2)[2])
            self.assertLessEqual(max(map(len, code.splitlines())), 80)
            self.assert_values(run_fortran(f"x = {x}d0\ny = {y}d0\n{code}", ["v"]),
                               [1 - math.atan2(LONG_VALUE, y) / math.sqrt(LONG_VALUE) + 1 / 9])

    @needs("maxima")
    def test_maxima(self):
        code = mathprint("-t", "maxima", stdin=f"x = {x}; y = {y}; n = 3; k = 2\n{FORMULAS}\n"
                         f"{AWKWARD}\ns = Sum(i*j, (i, 1, j), (j, 1, n)) + Integral(t, (t, 0, k))")
        prints = "".join(f'print("value", float(realpart(ev({name}, nouns))))$\n'
                         for name in NAMES + ["total", "s"])
        found = re.findall(r"value (\S+)", run_maxima(code + prints))
        self.assert_values([float(word) for word in found], VALUES + [AWKWARD_VALUE, 27])

    @unittest.skipUnless(has_sympy(), "needs SymPy")
    def test_sympy(self):
        code = mathprint("-t", "python", stdin=f"{FORMULAS}\n{AWKWARD}")
        point = "".join(f"{name} = Rational('{value}')\n" for name, value in POINT.items())
        prints = "".join(f"print(N({name}))\n" for name in NAMES + ["total"])
        self.assert_values([float(word) for word in run_sympy(point + code + prints).split()],
                           VALUES + [AWKWARD_VALUE])


class Printed(Case):
    """Each system prints a long expression in its own ways, and the dialect is never given."""

    VALUE = (x / 3 + 10 ** 25 * y + 1j) ** 4 * cmath.sqrt(x) * math.pi

    def assert_read(self, text, count=1):
        lines = mathprint("-t", "python", stdin=text).splitlines()
        self.assert_values([value_of(line) for line in lines], [self.VALUE] * count)

    @needs("maxima")
    def test_maxima(self):
        for printer in ("print", "grind", "fortran"):
            text = run_maxima(f"{printer}(expand((x/3 + 10^25*y + %i)^4*sqrt(x)*%pi))$")
            self.assert_read(text.split('batchload("p.mac")', 1)[-1].lstrip("$"))

    @needs("form")
    def test_form(self):
        for setting in ("", "Format C;", "Format fortran;", "Bracket x;"):
            Path("p.frm").write_text("Symbols x, y;\nLocal F = (x/3 + 10^25*y + i_)^4*sqrt_(x)*pi_;"
                                     f"\n{setting}\nPrint;\n.end\n")
            names = dict(vars(cmath), I=1j, **POINT)
            exec(mathprint("-t", "python", stdin=output("form", "p.frm")), names)
            self.assert_values([names["F"]], [self.VALUE])

    @needs("ginsh")
    def test_ginac(self):
        self.assert_read(output("ginsh", stdin="expand((x/3 + 10^25*y + I)^4*sqrt(x)*Pi);"))

    @unittest.skipUnless(has_sympy(), "needs SymPy")
    def test_sympy(self):
        texts = run_sympy("x, y = symbols('x y')\ne = expand((x/3 + 10**25*y + I)**4*sqrt(x)*pi)\n"
                          "for p in str, srepr, pycode, ccode, fcode, octave_code,"
                          " mathematica_code, maple_code:\n print(p(e), end='\\f')")
        for text in texts.split("\f")[:-1]:
            with self.subTest(text[:60]):
                self.assert_read(re.sub(r" *parameter \(pi.*\n", "", text))


if __name__ == "__main__":
    unittest.main()
