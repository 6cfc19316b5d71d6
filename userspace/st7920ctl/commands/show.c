// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl show */

/* GdkPixbuf's animations count time in GTimeVal, and have no other interface. */
#define GLIB_DISABLE_DEPRECATION_WARNINGS
#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/canvas.h"
#include "picture/decode.h"
#include "picture/render.h"

/* A drawing has no pixels of its own, and its grid shows only where each cell has several. */
#define SVG_DETAIL	8

static void show_frame(const struct canvas *canvas, struct renderer *renderer, GdkPixbuf *frame)
{
	g_autofree struct bitmap *bitmap = render_on_grid(renderer, frame) ?:
					   render_scaled(renderer, frame);

	canvas_draw(canvas, bitmap);
}

static bool show_svg_on_grid(const struct canvas *canvas, struct renderer *renderer,
			     struct source *source)
{
	g_autoptr(GdkPixbufAnimation) large =
		source_decode(source, SVG_DETAIL * MIN(canvas->width, 256),
			      SVG_DETAIL * MIN(canvas->height, 256));
	g_autofree struct bitmap *bitmap =
		render_on_grid(renderer, gdk_pixbuf_animation_get_static_image(large));

	if (bitmap)
		canvas_draw(canvas, bitmap);
	renderer->columns = -1;

	return bitmap;
}

/* Plays as often as the file says, by a clock that setting the date cannot upset. */
static void play(const struct canvas *canvas, struct renderer *renderer,
		 GdkPixbufAnimation *animation, int seconds)
{
	GTimeVal time = { 0, 0 };
	g_autoptr(GdkPixbufAnimationIter) frames = gdk_pixbuf_animation_get_iter(animation, &time);
	gint64 start = g_get_monotonic_time(), next = start;

	for (;;) {
		int delay_ms = gdk_pixbuf_animation_iter_get_delay_time(frames);

		show_frame(canvas, renderer, gdk_pixbuf_animation_iter_get_pixbuf(frames));
		next += delay_ms * 1000LL;
		if (delay_ms < 0 || (seconds >= 0 && next - start >= seconds * 1000000LL))
			return;

		g_usleep(MAX(0, next - g_get_monotonic_time()));
		g_time_val_add(&time, delay_ms * 1000L);
		gdk_pixbuf_animation_iter_advance(frames, &time);
	}
}

static void show_file(const struct canvas *canvas, struct renderer *renderer, const char *path,
		      int seconds)
{
	g_autoptr(GdkPixbufAnimation) animation = NULL;
	struct source source;

	source_open(&source, path);
	renderer->name = source.name;
	renderer->width = canvas->width;
	renderer->height = canvas->height;
	if (source_is(&source, "svg") && show_svg_on_grid(canvas, renderer, &source))
		return;

	/* A GIF of one frame may ask to be repeated for ever, and a PNG holds only the first. */
	animation = source_decode(&source, canvas->width, canvas->height);
	renderer->animated = !gdk_pixbuf_animation_is_static_image(animation);
	play(canvas, renderer, animation, renderer->animated && !canvas->output ? seconds : 0);
}

int command_show(int argc, char **argv)
{
	struct renderer renderer = { .background = -1 };
	struct canvas canvas = { 0 };
	g_autofree char *threshold = NULL, *background = NULL, *seconds = NULL;
	const GOptionEntry options[] = {
		{ "threshold", 't', 0, G_OPTION_ARG_STRING, &threshold,
		  "Do not dither; turn on the pixels of brightness N (1-255) or more", "N" },
		{ "background", 'b', 0, G_OPTION_ARG_STRING, &background,
		  "The colour behind and around the picture", "black|white" },
		{ "seconds", 's', 0, G_OPTION_ARG_STRING, &seconds,
		  "Stop an animation after N seconds", "N" },
		SIZE_OPTION(canvas),
		OUTPUT_OPTION(canvas),
		G_OPTION_ENTRY_NULL
	};
	int limit;

	parse_options(&argc, &argv, options);
	if (argc != 2)
		usage_error("name one picture, or - for standard input");
	if (threshold)
		renderer.threshold = parse_number("--threshold", threshold, 1, 255);
	if (background && strcmp(background, "black") && strcmp(background, "white"))
		usage_error("--background must be black or white, not '%s'", background);
	if (background)
		renderer.background = strcmp(background, "black") ? WHITE : BLACK;
	limit = seconds ? parse_number("--seconds", seconds, 0, G_MAXINT) : -1;

	canvas_open(&canvas);
	show_file(&canvas, &renderer, argv[1], limit);
	canvas_finish(&canvas);

	return EXIT_SUCCESS;
}
