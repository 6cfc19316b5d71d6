/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PRESENTER_H
#define CTL_PRESENTER_H

#include "commands/cli/keeper.h"
#include "commands/cli/target.h"
#include "compose/composer.h"

/* Shows screens of rows on a canvas, and keeps their long texts moving. */
struct presenter {
	struct canvas *canvas;
	struct composer *composer;
	struct keeper keeper;
	GPtrArray *rows;
	bool borrows;		/* what the panel had comes back at the end */
	bool warned_of_rows, warned_of_font;
	guint timer;
	guint64 binding;	/* of the panel, when it was taken */
	char **before;		/* its rows, or its mode */
};

/* With @lasting, the panel is the command's until presenter_close(). */
struct presenter *presenter_open(struct target target, bool lasting, GError **error);
void presenter_close(struct presenter *presenter);

typedef struct presenter Presenter;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Presenter, presenter_close)

/* Makes @rows the next that its keeper draws, unless they cannot be drawn. */
bool presenter_take(struct presenter *presenter, GPtrArray *rows, GError **error);

/* Takes them, and draws them. */
bool presenter_show(struct presenter *presenter, GPtrArray *rows, GError **error);

#endif
