/* The Greek letters and their names. Those that look like Latin ones are left out. */
#include "expr/greek.h"

#include "base/memory.h"

typedef struct {
    const char *letter, *name, *in_mathematica;
} Greek;

/* clang-format off */
static const Greek alphabet[] = {
    {"α", "alpha", "Alpha"},     {"β", "beta", "Beta"},       {"γ", "gamma", "Gamma"},
    {"δ", "delta", "Delta"},     {"ε", "epsilon", "Epsilon"}, {"ζ", "zeta", "Zeta"},
    {"η", "eta", "Eta"},         {"θ", "theta", "Theta"},     {"ι", "iota", "Iota"},
    {"κ", "kappa", "Kappa"},     {"λ", "lambda", "Lambda"},   {"μ", "mu", "Mu"},
    {"ν", "nu", "Nu"},           {"ξ", "xi", "Xi"},           {"π", "pi", "Pi"},
    {"ρ", "rho", "Rho"},         {"σ", "sigma", "Sigma"},     {"τ", "tau", "Tau"},
    {"υ", "upsilon", "Upsilon"}, {"φ", "phi", "Phi"},         {"χ", "chi", "Chi"},
    {"ψ", "psi", "Psi"},         {"ω", "omega", "Omega"},

    {"Γ", "Gamma", "CapitalGamma"},   {"Δ", "Delta", "CapitalDelta"},
    {"Θ", "Theta", "CapitalTheta"},   {"Λ", "Lambda", "CapitalLambda"},
    {"Ξ", "Xi", "CapitalXi"},         {"Π", "Pi", "CapitalPi"},
    {"Σ", "Sigma", "CapitalSigma"},   {"Φ", "Phi", "CapitalPhi"},
    {"Ψ", "Psi", "CapitalPsi"},       {"Ω", "Omega", "CapitalOmega"},

    /* SymPy's spelling, since Python keeps the right one for itself */
    {"λ", "lamda", ""},               {"ϑ", "vartheta", "CurlyTheta"},
    {"φ", "varphi", ""},              {"ε", "varepsilon", ""},
    {"ϱ", "varrho", "CurlyRho"},      {"ℏ", "hbar", "HBar"},
};
/* clang-format on */

const char *greek_letter(Slice name)
{
    for (size_t i = 0; name.length > 1 && i < COUNT_OF(alphabet); i++)
        if (alphabet[i].name[0] == name.bytes[0] && slice_is(name, alphabet[i].name))
            return alphabet[i].letter;
    return NULL;
}

const char *greek_letter_in_mathematica(Slice name)
{
    for (size_t i = 0; name.length > 1 && i < COUNT_OF(alphabet); i++)
        if (slice_is(name, alphabet[i].in_mathematica))
            return alphabet[i].letter;
    return NULL;
}

const char *greek_name(Slice letter)
{
    for (size_t i = 0; i < COUNT_OF(alphabet); i++)
        if (slice_is(letter, alphabet[i].letter))
            return alphabet[i].name;
    return NULL;
}
