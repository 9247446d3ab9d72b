/* Keeping a prompt and a line on the screen for `read -e`, by way of standard error.
 *
 * Only what has changed is written, and within a row the cursor moves by backspaces. So a line that
 * does not wrap needs no control sequences, and leaves alone what the script wrote in front of it.
 * Places are counted in cells from the start of the prompt's last line. */
#ifndef SH2C_EDITOR_DISPLAY_H
#define SH2C_EDITOR_DISPLAY_H

#include "runtime/shell/shell.h"
#include "runtime/support/buffer.h"

typedef struct sh2c_display {
    sh2c *sh;
    const char *prompt; /* may have SH2C_PROMPT_HIDE and SH2C_PROMPT_SHOW in it */
    size_t columns;     /* of the screen */
    /* What is there. */
    sh2c_buffer shown;
    size_t start, cursor, end;
} sh2c_display;

/* Writes the prompt where the cursor is, with nothing after it. */
void sh2c_display_begin(sh2c_display *display);
/* The same after erasing the line, and with only the last line of the prompt. */
void sh2c_display_again(sh2c_display *display);
/* Erases the line and that part of the prompt. */
void sh2c_display_erase(sh2c_display *display);

void sh2c_display_update(sh2c_display *display, sh2c_span text, size_t point);
/* Goes to the row below the line. */
void sh2c_display_leave(sh2c_display *display);

#endif
