/* From the page options, as given, to what layout needs. */
#ifndef API_PAGES_H
#define API_PAGES_H

#include "api/job.h"
#include "layout/paper.h"

/* What a tool does where the user is silent. */
typedef struct {
    const char *paper;
    bool landscape;   /* turns the default paper, but not one that the user chose */
    double margin;    /* in points; less on small paper */
    double font_size; /* in points */
    /* If not 0, the default font size is lowered until the text is this many em wide. */
    Length fitted_width;
} PageDefaults;

/* Whether --paper, --landscape, --margin or --title asks for sheets, not a cropped picture. */
bool pages_are_wanted(const PageSettings *settings);
/* Returns GB_OK, or reports wrong usage and returns GB_USAGE. */
gb_status pages_geometry(gb_job *job, const PageDefaults *defaults, PageGeometry *geometry);

#endif
