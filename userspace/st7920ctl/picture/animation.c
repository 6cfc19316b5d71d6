// SPDX-License-Identifier: GPL-2.0-only
/* Turns a picture file into black and white frames, for a box of any size. */

/* Hide deprecation warnings, as GdkPixbuf's animations can only be timed with the old GTimeVal. */
#define GLIB_DISABLE_DEPRECATION_WARNINGS
#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include "picture/animation.h"
#include "picture/file_info.h"
#include "util/match.h"

/* An SVG is decoded at this many times the output size, as only enlarged pixel art is detected. */
#define SVG_DETAIL	8

static void render(struct animation *animation)
{
	GdkPixbuf *frame = gdk_pixbuf_animation_iter_get_pixbuf(animation->frames);

	g_free(animation->frame);
	animation->frame = render_exactly(&animation->renderer, frame);
	if (!animation->frame)
		animation->frame = render_scaled(&animation->renderer, frame);
}

/*
 * Render an SVG into @animation->frame if it is pixel art or a QR code. Return false only if it
 * cannot be decoded.
 */
static bool try_svg_exactly(struct animation *animation, struct picture_file *file, GError **error)
{
	struct renderer *renderer = &animation->renderer;
	g_autoptr(GdkPixbufAnimation) large =
		picture_file_decode(file, SVG_DETAIL * MIN(renderer->width, 256),
				    SVG_DETAIL * MIN(renderer->height, 256), error);

	if (large)
		animation->frame = render_exactly(renderer,
						  gdk_pixbuf_animation_get_static_image(large));
	renderer->columns = -1;

	return large;
}

static bool has_moving_parts(const GByteArray *bytes)
{
	g_autofree char *svg = g_strndup((char *)bytes->data, bytes->len);

	return matches("<(\\w+:)?(animate|set\\s)|@keyframes", svg);
}

struct animation *animation_open(const char *path, struct renderer renderer, GError **error)
{
	g_autoptr(PictureFile) file = picture_file_open(path, error);
	g_autoptr(Animation) animation = g_new0(struct animation, 1);
	GTimeVal start = { 0, 0 };
	struct file_info info;

	animation->renderer = renderer;
	if (!file || (picture_file_is(file, "svg") && !try_svg_exactly(animation, file, error)))
		return NULL;
	if (picture_file_is(file, "svg") && !animation->renderer.warning &&
	    has_moving_parts(file->bytes))
		animation->renderer.warning =
			g_strconcat("is an animated SVG. It shows still, and what moves may be ",
				    "missing; export it as a GIF", NULL);
	if (animation->frame)
		return g_steal_pointer(&animation);

	animation->decoded = picture_file_decode(file, renderer.width, renderer.height, error);
	if (!animation->decoded)
		return NULL;

	/*
	 * Count the frames to play, as some GdkPixbuf versions loop on past the end that the file
	 * asks for. An animated PNG counts as one frame.
	 */
	info = file_info_read(file->format, file->bytes);
	animation->frames_left = info.frames * info.plays - 1;

	/* Free the file's bytes now, before rendering takes more memory for a greyscale copy. */
	g_clear_pointer(&file, picture_file_close);

	animation->renderer.animated = !gdk_pixbuf_animation_is_static_image(animation->decoded);
	animation->frames = gdk_pixbuf_animation_get_iter(animation->decoded, &start);
	render(animation);

	return g_steal_pointer(&animation);
}

void animation_close(struct animation *animation)
{
	g_clear_object(&animation->frames);
	g_clear_object(&animation->decoded);
	g_free(animation->renderer.warning);
	g_free(animation->frame);
	g_free(animation);
}

/* Treat a still picture as ended, although a GIF of one frame may ask to repeat for ever. */
int animation_delay_ms(const struct animation *animation)
{
	if (!animation->renderer.animated || !animation->frames_left)
		return -1;

	return gdk_pixbuf_animation_iter_get_delay_time(animation->frames);
}

void animation_advance(struct animation *animation)
{
	GTimeVal time;

	animation->time_ms += animation_delay_ms(animation);
	animation->frames_left -= animation->frames_left > 0;
	time = (GTimeVal){ animation->time_ms / 1000, animation->time_ms % 1000 * 1000 };
	gdk_pixbuf_animation_iter_advance(animation->frames, &time);
	render(animation);
}
