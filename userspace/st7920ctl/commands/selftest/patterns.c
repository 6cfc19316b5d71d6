// SPDX-License-Identifier: GPL-2.0-only
/* What st7920ctl selftest shows, and how it leaves the panel as it found it. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/ask.h"
#include "commands/cli/options.h"
#include "commands/selftest/patterns.h"
#include "panel/attribute.h"
#include "panel/framebuffer.h"
#include "util/file.h"

/* The dots that one character of a sketch stands for. */
#define BLOCK_WIDTH	4
#define BLOCK_HEIGHT	8

/* Each with its value for the test, if any. The font goes back first, as it clears the text. */
static const char * const attributes[][2] = {
	{ "font", "large" }, { "text", "" },
	{ "line0", NULL }, { "line1", NULL }, { "line2", NULL }, { "line3", NULL },
	{ "line4", NULL }, { "line5", NULL }, { "line6", NULL }, { "line7", NULL },
	{ "mode", "text" }, { "reverse", "" }, { "cursor", "off" }, { "cursor_position", NULL },
	{ "hardware_shift", "0" }, { "hardware_scroll", "0" }, { "invert", "0" },
	{ "data_delay_us", NULL }, { "command_delay_us", NULL }, { "refresh_interval_ms", "0" },
};

static struct {
	const struct panel *panel;
	char *values[G_N_ELEMENTS(attributes)];
	struct framebuffer *fb;
	guint8 *pixels;
} saved;

/* As much as can be put back; the panel may be gone. */
static void restore(void)
{
	if (saved.pixels)
		framebuffer_write(saved.fb, saved.pixels, NULL);
	for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++)
		if (saved.values[i])
			panel_write(saved.panel, attributes[i][0], saved.values[i], NULL);

	/* A pace that was too fast may have left anything. */
	panel_write(saved.panel, "refresh", "1", NULL);
}

static bool save(const struct panel *panel, GError **error)
{
	/* This fails first for one who may not write. */
	g_auto(descriptor) fd = attribute_open(panel->path, "refresh", error);

	if (fd < 0)
		return false;

	/* A row keeps its trailing spaces. */
	saved.panel = panel;
	for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++) {
		g_autofree char *path = g_build_filename(panel->path, attributes[i][0], NULL);

		if (g_file_get_contents(path, &saved.values[i], NULL, NULL))
			saved.values[i][strcspn(saved.values[i], "\n")] = '\0';
	}

	saved.fb = panel->graphics ? framebuffer_open(panel, error) : NULL;
	saved.pixels = saved.fb ? framebuffer_read(saved.fb, error) : NULL;
	if (panel->graphics && !saved.pixels)
		return false;

	atexit(restore);

	return true;
}

bool subject_take(struct subject *subject, GError **error)
{
	const struct panel *panel = panel_open(panel_option(), error);

	if (!panel || !save(panel, error))
		return false;

	subject->panel = panel;
	subject->chip = panel_variable(panel, "ST7920_CHIP");
	subject->bus = panel_variable(panel, "ST7920_BUS");
	subject->graphics = panel->graphics;
	subject->rotation = panel_property(panel, "rotation", 0);
	subject->width = saved.fb ? saved.fb->width : 0;
	subject->height = saved.fb ? saved.fb->height : 0;

	for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++)
		if (saved.values[i] && attributes[i][1])
			subject_set(subject, attributes[i][0], "%s", attributes[i][1]);

	return panel_grid(panel, &subject->columns, &subject->rows, error);
}

void subject_set(const struct subject *subject, const char *attribute, const char *format, ...)
{
	g_autofree char *value = NULL;
	GError *error = NULL;
	va_list args;

	va_start(args, format);
	value = g_strdup_vprintf(format, args);
	va_end(args);

	if (!panel_write(subject->panel, attribute, value, &error))
		die(error);
}

static void print_edge(int columns)
{
	g_autofree char *edge = g_strnfill(columns, '-');

	printf("  +%s+\n", edge);
}

void show_rows(const struct subject *subject, const char *text, const char *looks)
{
	g_auto(GStrv) lines = g_strsplit(looks ?: "", "\n", 0);

	subject_set(subject, "text", "%s", text);
	if (!looks)
		return;

	print_edge(subject->columns);
	for (guint row = 0; row < (guint)subject->rows; row++) {
		const char *line = row < g_strv_length(lines) ? lines[row] : "";

		printf("  |%s%*s|\n", line, subject->columns - (int)g_utf8_strlen(line, -1), "");
	}
	print_edge(subject->columns);
}

/* Between them these have each of the seven lower bits set and clear, and every ROM has them. */
static char *alphabet(const struct subject *subject, int phase, int rows)
{
	static const char letters[] = "Az09MbWg4Ln7ReK3";
	GString *text = g_string_new(NULL);

	for (int row = 0; row < rows; row++) {
		g_string_append(text, row ? "\n" : "");
		for (int i = 0; i < subject->columns; i++)
			g_string_append_c(text, letters[(i + 3 * row + phase) % 16]);
	}

	return g_string_free(text, FALSE);
}

char *first_row(const struct subject *subject)
{
	return alphabet(subject, 0, 1);
}

void show_alphabet(const struct subject *subject, int phase, bool sketch)
{
	g_autofree char *text = alphabet(subject, phase, subject->rows);

	if (subject->graphics)
		subject_set(subject, "mode", "text");
	show_rows(subject, text, sketch ? text : NULL);
}

static bool is_chequer(int x, int y, int phase)
{
	return (x / 8 + y / 8 + phase) % 2;
}

static bool is_block(int x, int y, int unused)
{
	(void)unused;

	return x < 8 && y / 16 == 1;
}

static void draw(bool (*lit)(int x, int y, int phase), int phase)
{
	g_autofree struct bitmap *bitmap = bitmap_new(saved.fb->width, saved.fb->height, BLACK);
	GError *error = NULL;

	for (int y = 0; y < bitmap->height; y++)
		for (int x = 0; x < bitmap->width; x++)
			*pixel_at(bitmap, x, y) = lit(x, y, phase) ? WHITE : BLACK;

	if (!framebuffer_draw(saved.fb, bitmap, &error))
		die(error);
}

void show_chequers(const struct subject *subject, int phase, bool sketch)
{
	draw(is_chequer, phase);
	subject_set(subject, "mode", "graphics");
	if (!sketch)
		return;

	print_edge(subject->width / BLOCK_WIDTH);
	for (int y = 0; y + BLOCK_HEIGHT <= subject->height; y += BLOCK_HEIGHT) {
		printf("  |");
		for (int x = 0; x + BLOCK_WIDTH <= subject->width; x += BLOCK_WIDTH)
			fputs(is_chequer(x, y, phase) ? "█" : " ", stdout);
		puts("|");
	}
	print_edge(subject->width / BLOCK_WIDTH);
}

void show_block(const struct subject *subject)
{
	draw(is_block, 0);
	subject_set(subject, "mode", "xor");
}

/* An old kernel module cannot tell when a pattern has arrived, so allow for the slowest bus. */
void let_it_arrive(const struct subject *subject)
{
	GError *error = NULL;

	if (!panel_sync(subject->panel, &error))
		die(error);
	pause_ms(panel_has(subject->panel, "sync") ? 0 : subject->graphics ? 1200 : 600);
}

void set_pace(const struct subject *subject, struct pace pace)
{
	subject_set(subject, "data_delay_us", "%d", pace.data);
	subject_set(subject, "command_delay_us", "%d", pace.command);
}

void show_pattern(const struct subject *subject, int phase, bool sketch)
{
	(subject->graphics ? show_chequers : show_alphabet)(subject, phase, sketch);
}

/* Undoes whatever a pace that was too fast has left. */
void recover(const struct subject *subject)
{
	set_pace(subject, (struct pace){ SAFE_US, SAFE_US });
	subject_set(subject, "refresh", "1");
	let_it_arrive(subject);
}
