// SPDX-License-Identifier: GPL-2.0-only
/* From a picture file to its frames, for a box of any size. */

/* GdkPixbuf's animations count time in GTimeVal, and have no other interface. */
#define GLIB_DISABLE_DEPRECATION_WARNINGS
#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include "picture/animation.h"
#include "picture/file_info.h"
#include "util/match.h"

/* A drawing has no pixels of its own, and its grid shows only where each cell has several. */
#define SVG_DETAIL	8

static void render(struct reel *reel)
{
	GdkPixbuf *frame = gdk_pixbuf_animation_iter_get_pixbuf(reel->frames);

	g_free(reel->frame);
	reel->frame = render_on_grid(&reel->renderer, frame);
	if (!reel->frame)
		reel->frame = render_scaled(&reel->renderer, frame);
}

/* Sets the frame only if the drawing has a grid. */
static bool try_svg_on_grid(struct reel *reel, struct source *source, GError **error)
{
	struct renderer *renderer = &reel->renderer;
	g_autoptr(GdkPixbufAnimation) large =
		source_decode(source, SVG_DETAIL * MIN(renderer->width, 256),
			      SVG_DETAIL * MIN(renderer->height, 256), error);

	if (large)
		reel->frame = render_on_grid(renderer,
					     gdk_pixbuf_animation_get_static_image(large));
	renderer->columns = -1;

	return large;
}

static bool has_moving_parts(const GByteArray *bytes)
{
	g_autofree char *svg = g_strndup((char *)bytes->data, bytes->len);

	return matches("<(\\w+:)?(animate|set\\s)|@keyframes", svg);
}

struct reel *reel_open(const char *path, struct renderer renderer, GError **error)
{
	g_autoptr(Source) source = source_open(path, error);
	g_autoptr(Reel) reel = g_new0(struct reel, 1);
	GTimeVal start = { 0, 0 };
	struct file_info info;

	reel->renderer = renderer;
	if (!source || (source_is(source, "svg") && !try_svg_on_grid(reel, source, error)))
		return NULL;
	if (source_is(source, "svg") && !reel->renderer.warning && has_moving_parts(source->bytes))
		reel->renderer.warning =
			g_strconcat("is an animated SVG. It shows still, and what moves may be ",
				    "missing; export it as a GIF", NULL);
	if (reel->frame)
		return g_steal_pointer(&reel);

	reel->animation = source_decode(source, renderer.width, renderer.height, error);
	if (!reel->animation)
		return NULL;

	/* Not every GdkPixbuf ends an animation where its file says. A PNG is shown as still. */
	info = file_info_read(source->format, source->bytes);
	reel->frames_left = info.frames * info.plays - 1;

	/* Free the file before the picture's luma takes more memory. */
	g_clear_pointer(&source, source_close);

	reel->renderer.animated = !gdk_pixbuf_animation_is_static_image(reel->animation);
	reel->frames = gdk_pixbuf_animation_get_iter(reel->animation, &start);
	render(reel);

	return g_steal_pointer(&reel);
}

void reel_close(struct reel *reel)
{
	g_clear_object(&reel->frames);
	g_clear_object(&reel->animation);
	g_free(reel->renderer.warning);
	g_free(reel->frame);
	g_free(reel);
}

/* A GIF of one frame may ask to be repeated for ever. */
int reel_delay_ms(const struct reel *reel)
{
	if (!reel->renderer.animated || !reel->frames_left)
		return -1;

	return gdk_pixbuf_animation_iter_get_delay_time(reel->frames);
}

void reel_advance(struct reel *reel)
{
	GTimeVal time;

	reel->time_ms += reel_delay_ms(reel);
	reel->frames_left -= reel->frames_left > 0;
	time = (GTimeVal){ reel->time_ms / 1000, reel->time_ms % 1000 * 1000 };
	gdk_pixbuf_animation_iter_advance(reel->frames, &time);
	render(reel);
}
