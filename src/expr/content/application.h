/* The inside of the reader of Content MathML.
 *
 *   elements.c     decides what an element is; the entry point
 *   tokens.c       numbers, names and constants
 *   application.c  takes <apply> and containers apart, and collects operands
 *   operators.c    what each operator makes of its qualifiers and operands */
#ifndef EXPR_CONTENT_APPLICATION_H
#define EXPR_CONTENT_APPLICATION_H

#include "expr/content.h"

typedef enum {
    VARIABLE,
    LOWER_LIMIT,
    UPPER_LIMIT,
    DEGREE,
    BASE,
    CONDITION,
    DOMAIN_OF_APPLICATION,
    CENTRE,
    INTERVAL,
    QUALIFIER_COUNT,
} Qualifier;

extern const char *const qualifier_names[QUALIFIER_COUNT];

typedef struct {
    const XmlNode *head; /* the operator, or a container such as <set> */
    Slice name;
    const XmlNode *qualifiers[QUALIFIER_COUNT]; /* the first of each; NULL once it has been used */
    const XmlNode *first_operand;               /* the others follow it */
    size_t count;
} Application;

typedef struct Operator Operator;
typedef Expr OperatorReader(ContentReader *reader, Application *application, const Operator *row);

struct Operator {
    const char *name;
    OperatorReader *read;
    Function function; /* FUNCTION_COUNT where the operator is a call */
    const char *call;
};

/* application.c. `first` is the first of the qualifiers and operands. */
Application application_of(ContentReader *reader, const XmlNode *head, const XmlNode *first);
const XmlNode *application_next_operand(const Application *application, const XmlNode *operand);
/* Whether any qualifier is still unused. */
bool application_is_qualified(const Application *application);

/* Returns a qualifier, or NULL, and marks it as used. */
static inline const XmlNode *application_use(Application *application, Qualifier qualifier)
{
    const XmlNode *element = application->qualifiers[qualifier];
    application->qualifiers[qualifier] = NULL;
    return element;
}

/* Goes a level deeper, and returns whether all is well. The caller lowers `depth` either way. */
bool content_enter(ContentReader *reader, const XmlNode *element);
/* Fails unless the count of operands is within the bounds. Returns whether all is well. */
bool content_check_count(ContentReader *reader, const Application *application, size_t least,
                         size_t most);
Expr content_read_only_child(ContentReader *reader, const XmlNode *element);
/* NO_EXPR if it is absent. */
Expr content_read_qualifier(ContentReader *reader, Application *application, Qualifier qualifier);
Expr content_read_variable(ContentReader *reader, const XmlNode *bound);

static inline void content_push(ContentReader *reader, Expr operand)
{
    vector_push(&reader->operands, operand);
}

/* These read onto the stack of operands, and return where they started. */
size_t content_push_operands(ContentReader *reader, const Application *application);
size_t content_push_variables(ContentReader *reader, Application *application);
/* These make an expression of the operands from `start` on, and drop those from the stack. */
Expr content_take_compound(ContentReader *reader, ExprKind kind, size_t start);
Expr content_take_call(ContentReader *reader, Slice name, size_t start);
Expr content_take_function(ContentReader *reader, const XmlNode *element, Function function,
                           size_t start);

/* operators.c */
/* NULL if MathML has no operator of the name. */
const Operator *content_find_operator(Slice name);
/* Reads an application as a call, with any variables bound. */
OperatorReader content_read_binder;

#endif
