/* One reference to the history, such as !-2:1:h, as it is being read. */
#ifndef SH2C_HISTORY_REFERENCE_H
#define SH2C_HISTORY_REFERENCE_H

#include "runtime/history/recall.h"

typedef struct sh2c_reference {
    sh2c_recall *recall;
    sh2c_recall_request *request;
    const char *start; /* its first character */
    const char *at;    /* the next to read */
    const char *text;  /* what it stands for so far */
} sh2c_reference;

/* Each reads its part at `at`, if it is there, and works on `text`. False after an error. */
bool sh2c_reference_event(sh2c_reference *reference);
bool sh2c_reference_words(sh2c_reference *reference);
bool sh2c_reference_modifiers(sh2c_reference *reference);
/* From the first delimiter of /old/new/, or of ^old^new^. */
bool sh2c_reference_substitution(sh2c_reference *reference);

/* Sets the request's error, naming what has been read. Always false. */
bool sh2c_reference_fail(sh2c_reference *reference, const char *problem);

/* Replaces one of the texts of an sh2c_recall with a copy of another. */
void sh2c_recall_note(char **slot, const char *text);

#endif
