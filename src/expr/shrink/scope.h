/* What may be given a name, which depends on where it stands.
 *
 * The DAG shares sin(k) between the inside of a sum over k and the outside. So SHRINK looks at
 * sites: an expression, and whether any binder encloses it. Inside one, every variable that is
 * bound anywhere counts as bound. That errs on the safe side, and visits no node more than twice.
 */
#ifndef EXPR_SHRINK_SCOPE_H
#define EXPR_SHRINK_SCOPE_H

#include "expr/shrink/dictionary.h"

/* Twice the id, plus 1 if it is inside a binder and holds a bound variable. */
typedef size_t Site;

typedef enum {
    SITE_ATOM,  /* has no parts to name; also 3/4, a[i + 1] and O(x^2) */
    SITE_FRAME, /* stays where it is, though its parts may be named */
    SITE_NAMEABLE,
} SiteRole;

/* Covers what the pool held when it was made. */
typedef struct {
    const ExprPool *pool;
    uint8_t *traits;       /* by id */
    size_t site_count;     /* all sites are below it */
    size_t compound_sites; /* the most that are not atoms */
} Scope;

Scope scope_new(const Dictionary *dictionary);
void scope_free(Scope *scope);
SiteRole scope_role(const Scope *scope, Site site);
/* Whether it holds a variable that may not leave its place. */
bool scope_is_held(const Scope *scope, Site site);
/* Whether it is a sum or product whose operands may stand in any order. */
bool scope_commutes(const Scope *scope, Site site);
/* The site of an operand of `parent`. */
Site scope_operand(const Scope *scope, Site parent, size_t index);

static inline Site site_outside(Expr expr)
{
    return (Site)expr << 1;
}

static inline Expr site_expr(Site site)
{
    return (Expr)(site >> 1);
}

#endif
