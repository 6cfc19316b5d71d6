// SPDX-License-Identifier: GPL-2.0-only
/* What st7920ctl doctor finds in the boot files. */

#include <string.h>

#include "boot/survey.h"
#include "commands/doctor/boot_files.h"
#include "commands/doctor/findings.h"

static void check_words(const struct line *line)
{
	g_autofree char *place = line_place(line);

	if (strlen(line->text) > LINE_LIMIT) {
		problem("%s is too long; the Pi reads only %d characters", place, LINE_LIMIT);
		fix("move its last parameters to a dtparam= line below it");
	}

	for (guint i = 0; i < line->whole->words->len; i++) {
		if (!line_takes(line, line->whole->words->pdata[i])) {
			problem("%s has '%s', which is not a parameter of %s", place,
				(char *)line->whole->words->pdata[i], line_title(line));
			fix("correct its spelling, or take it out");
		}
	}
}

/*
 * Report a panel's conflicts with other lines. Lines that cannot be checked are the same for each
 * panel, so they are named only for the @first.
 */
static void check_neighbours(const struct config *config, const struct line *line, bool first)
{
	struct survey survey;
	g_autofree char *refusal = survey_make(&survey, config, config->lines, line);

	if (refusal) {
		problem("%s", refusal);
		fix("correct the panel's line, and reboot");
	}

	for (guint i = 0; i < survey.conflicts->len; i++)
		problem("%s", (char *)survey.conflicts->pdata[i]);
	if (survey.conflicts->len)
		fix("take that out. Or, to get free pins for the panel, run: sudo st7920ctl setup");

	for (guint i = 0; first && survey.without.unchecked && i < survey.without.unchecked->len;
	     i++)
		unknown("%s", (char *)survey.without.unchecked->pdata[i]);
	survey_clear(&survey);
}

void check_config_lines(const struct config *config)
{
	int count = 0;

	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);
		g_autofree char *place = NULL;

		if (!line_is_ours(line) || !line->whole)
			continue;

		place = line_place(line);
		if (!line->overlay->problem) {
			ok("%s names %s", place, line_title(line));
		} else {
			problem("%s names %s, but %s", place, line_title(line),
				line->overlay->problem);
			fix("%srun: sudo st7920ctl setup --install-overlays",
			    line->overlay->fdt ? "" : "check the spelling. If it is right, ");
		}

		if (line->overlay->fdt) {
			check_words(line);
			check_neighbours(config, line, !count++);
		}
	}
}

void explain_missing_panel(const struct config *config)
{
	if (config->lines && config_panels(config)) {
		fix("config.txt has one. Fix any problem with its line, and reboot");
		return;
	}

	for (guint i = 0; config->lines && i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);

		if (line_is_ours(line))
			fix("line %u of %s names one, but is under a [filter] %s", line->number,
			    line->file->path,
			    line->scope == UNSURE ? "that may not apply" : "for another Pi");
	}

	fix("add dtoverlay=st7920-spi, or another, with: sudo st7920ctl setup");
	if (!config->lines)
		fix("if this is not a Raspberry Pi, see \"Device trees\" in %s",
		    "Documentation/install.md");
}
