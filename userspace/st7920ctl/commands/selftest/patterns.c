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

/* The panel's pixels per character, when a test pattern is sketched in the terminal. */
#define BLOCK_WIDTH	4
#define BLOCK_HEIGHT	8

/*
 * The sysfs attributes that selftest saves and restores, each with the value to set for the test,
 * or NULL. The font is restored first, as setting it clears the text.
 */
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

/* Restore the saved screen and attributes. Errors are ignored, as the panel may be gone. */
static void restore(void)
{
	if (saved.pixels)
		framebuffer_write(saved.fb, saved.pixels, NULL);
	for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++)
		if (saved.values[i])
			panel_write(saved.panel, attributes[i][0], saved.values[i], NULL);

	/* Redraw the whole panel, which delays that were too short may have garbled. */
	panel_write(saved.panel, "refresh", "1", NULL);
}

static bool save(const struct panel *panel, GError **error)
{
	/* Fail early if the user may not write to the panel. */
	g_auto(descriptor) fd = attribute_open(panel->path, "refresh", error);

	if (fd < 0)
		return false;

	/* Strip only the newline from each value, as a row of text keeps its trailing spaces. */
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

bool test_panel_take(struct test_panel *tested, GError **error)
{
	const struct panel *panel = panel_open(panel_option(), error);

	if (!panel || !save(panel, error))
		return false;

	tested->panel = panel;
	tested->chip = panel_variable(panel, "ST7920_CHIP");
	tested->bus = panel_variable(panel, "ST7920_BUS");
	tested->graphics = panel->graphics;
	tested->rotation = panel_property(panel, "rotation", 0);
	tested->width = saved.fb ? saved.fb->width : 0;
	tested->height = saved.fb ? saved.fb->height : 0;

	for (size_t i = 0; i < G_N_ELEMENTS(attributes); i++)
		if (saved.values[i] && attributes[i][1])
			test_panel_set(tested, attributes[i][0], "%s", attributes[i][1]);

	return panel_grid(panel, &tested->columns, &tested->rows, error);
}

void test_panel_set(const struct test_panel *tested, const char *attribute, const char *format, ...)
{
	g_autofree char *value = NULL;
	GError *error = NULL;
	va_list args;

	va_start(args, format);
	value = g_strdup_vprintf(format, args);
	va_end(args);

	if (!panel_write(tested->panel, attribute, value, &error))
		die(error);
}

static void print_edge(int columns)
{
	g_autofree char *edge = g_strnfill(columns, '-');

	printf("  +%s+\n", edge);
}

void show_rows(const struct test_panel *tested, const char *text, const char *looks)
{
	g_auto(GStrv) lines = g_strsplit(looks ?: "", "\n", 0);

	test_panel_set(tested, "text", "%s", text);
	if (!looks)
		return;

	print_edge(tested->columns);
	for (guint row = 0; row < (guint)tested->rows; row++) {
		const char *line = row < g_strv_length(lines) ? lines[row] : "";

		printf("  |%s%*s|\n", line, tested->columns - (int)g_utf8_strlen(line, -1), "");
	}
	print_edge(tested->columns);
}

/* Return rows of test letters. Every ROM has them, and they set and clear each of bits 0 to 6. */
static char *alphabet(const struct test_panel *tested, int phase, int rows)
{
	static const char letters[] = "Az09MbWg4Ln7ReK3";
	GString *text = g_string_new(NULL);

	for (int row = 0; row < rows; row++) {
		g_string_append(text, row ? "\n" : "");
		for (int i = 0; i < tested->columns; i++)
			g_string_append_c(text, letters[(i + 3 * row + phase) % 16]);
	}

	return g_string_free(text, FALSE);
}

char *first_row(const struct test_panel *tested)
{
	return alphabet(tested, 0, 1);
}

void show_alphabet(const struct test_panel *tested, int phase, bool sketch)
{
	g_autofree char *text = alphabet(tested, phase, tested->rows);

	if (tested->graphics)
		test_panel_set(tested, "mode", "text");
	show_rows(tested, text, sketch ? text : NULL);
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

void show_chequers(const struct test_panel *tested, int phase, bool sketch)
{
	draw(is_chequer, phase);
	test_panel_set(tested, "mode", "graphics");
	if (!sketch)
		return;

	print_edge(tested->width / BLOCK_WIDTH);
	for (int y = 0; y + BLOCK_HEIGHT <= tested->height; y += BLOCK_HEIGHT) {
		printf("  |");
		for (int x = 0; x + BLOCK_WIDTH <= tested->width; x += BLOCK_WIDTH)
			fputs(is_chequer(x, y, phase) ? "█" : " ", stdout);
		puts("|");
	}
	print_edge(tested->width / BLOCK_WIDTH);
}

void show_block(const struct test_panel *tested)
{
	draw(is_block, 0);
	test_panel_set(tested, "mode", "xor");
}

/*
 * Wait until the test pattern has reached the panel. An old kernel module has no sync attribute to
 * tell that, so sleep for as long as the slowest bus needs.
 */
void wait_for_panel(const struct test_panel *tested)
{
	GError *error = NULL;

	if (!panel_sync(tested->panel, &error))
		die(error);
	pause_ms(panel_has(tested->panel, "sync") ? 0 : tested->graphics ? 1200 : 600);
}

void set_delays(const struct test_panel *tested, struct delays delays)
{
	test_panel_set(tested, "data_delay_us", "%d", delays.data);
	test_panel_set(tested, "command_delay_us", "%d", delays.command);
}

void show_pattern(const struct test_panel *tested, int phase, bool sketch)
{
	(tested->graphics ? show_chequers : show_alphabet)(tested, phase, sketch);
}

void recover(const struct test_panel *tested)
{
	set_delays(tested, (struct delays){ SAFE_US, SAFE_US });
	test_panel_set(tested, "refresh", "1");
	wait_for_panel(tested);
}
