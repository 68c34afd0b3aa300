#include "text/code_point.h"

#include <unicode/uchar.h>

bool code_point_is_mark(CodePoint code)
{
    return code >= 0x300 && (U_GET_GC_MASK((UChar32)code) & U_GC_M_MASK);
}

bool code_point_is_invisible(CodePoint code)
{
    return code >= 0x80 && u_hasBinaryProperty((UChar32)code, UCHAR_DEFAULT_IGNORABLE_CODE_POINT);
}

UScriptCode code_point_script(CodePoint code)
{
    UErrorCode status = U_ZERO_ERROR;
    UScriptCode script = uscript_getScript((UChar32)code, &status);
    return U_SUCCESS(status) ? script : USCRIPT_COMMON;
}
