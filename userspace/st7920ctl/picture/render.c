// SPDX-License-Identifier: GPL-2.0-only
/* Chooses how a picture is scaled, and how it becomes black and white. */

#include "picture/pixel_art.h"
#include "picture/qr.h"
#include "picture/render.h"

/* A picture with more tones is taken for a photograph. */
#define PIXEL_ART_TONES	16

/* The widest pixel art, before enlargement: twice the largest Data Matrix or Aztec code. */
#define MOST_CELLS	320

static void start(struct renderer *renderer, const GdkPixbuf *frame)
{
	if (!renderer->started)
		renderer->behind = renderer->background < 0 ? image_background(frame) :
							      renderer->background;
	renderer->started = true;
}

static struct bitmap *finish(const struct renderer *renderer, struct bitmap *bitmap)
{
	if (renderer->threshold)
		bitmap_threshold(bitmap, renderer->threshold);
	else
		bitmap_dither(bitmap);

	return bitmap;
}

/*
 * Return the largest whole factor by which the bitmap @cells, with @margin pixels added on each
 * side, can be enlarged and still fit the output; or 0.
 */
static int scale_of(const struct renderer *renderer, const struct bitmap *cells, int margin)
{
	return MIN(renderer->width / (cells->width + 2 * margin),
		   renderer->height / (cells->height + 2 * margin));
}

static struct bitmap *enlarge(const struct renderer *renderer, const struct bitmap *cells,
			      int scale, int around)
{
	struct bitmap *bitmap = bitmap_new(renderer->width, renderer->height, around);

	bitmap_place(bitmap, cells, scale);

	return finish(renderer, bitmap);
}

static void warn_of_size(struct renderer *renderer, const struct bitmap *cells, const char *result)
{
	if (renderer->warning)
		return;

	renderer->warning =
		g_strdup_printf("has %dx%d cells, but the display has only %dx%d pixels, so %s",
				cells->width, cells->height, renderer->width, renderer->height,
				result);
}

/*
 * Render a QR code. Ask for a margin of only one cell, as larger cells help a scanner more than the
 * standard margin of four does.
 */
static struct bitmap *render_qr(struct renderer *renderer, struct bitmap *cells, int middle,
				int ground)
{
	int scale = scale_of(renderer, cells, 1) ?: scale_of(renderer, cells, 0);
	struct bitmap *bitmap;

	if (!scale) {
		warn_of_size(renderer, cells, "the code will not scan; put less text in it");
		return NULL;
	}

	if (!renderer->threshold)
		bitmap_threshold(cells, middle);
	if (renderer->background < 0 || renderer->background == ground)
		return enlarge(renderer, cells, scale, ground);

	/* Give the QR code a margin of its own background colour, and the user's colour beyond. */
	bitmap = bitmap_new(MIN(renderer->width, renderer->height),
			    MIN(renderer->width, renderer->height), ground);
	bitmap_place(bitmap, cells, scale);
	cells = enlarge(renderer, bitmap, 1, renderer->background);
	g_free(bitmap);

	return cells;
}

static struct bitmap *render_pixel_art(struct renderer *renderer, const struct bitmap *picture,
				       const struct tones *tones)
{
	bool small = scale_of(renderer, picture, 0);
	bool two = has_two_tones(picture, tones);
	g_autofree struct bitmap *cells = NULL;
	int threshold = renderer->threshold ?: tones->middle;

	/* Later frames may only subdivide this frame's pixel grid, or the size would jump. */
	if (renderer->animated && small)
		renderer->columns = picture->width;
	if (two || tones->count <= PIXEL_ART_TONES)
		cells = pixel_art_cells(picture, two ? threshold : 0, !small,
					renderer->columns ?: 1, MAX(MOST_CELLS, renderer->width));

	if (!cells || !scale_of(renderer, cells, 0)) {
		if (cells && two && cells->width < picture->width)
			warn_of_size(renderer, cells, "some are lost, and a code will not scan");
		renderer->columns = -1;
		return NULL;
	}

	renderer->columns = cells->width;
	if (two)
		bitmap_threshold(cells, threshold);

	return enlarge(renderer, cells, scale_of(renderer, cells, 0), renderer->behind);
}

struct bitmap *render_exactly(struct renderer *renderer, GdkPixbuf *frame)
{
	g_autofree struct bitmap *picture = NULL, *code = NULL;
	struct tones tones;
	int ground;

	start(renderer, frame);
	if (renderer->columns < 0)
		return NULL;

	picture = image_flatten(frame, renderer->behind);
	tones = count_tones(picture);
	if (tones.count == 1 && !renderer->columns)
		return NULL;

	code = qr_cells(picture, tones.middle, &ground);

	return code ? render_qr(renderer, code, tones.middle, ground) :
		      render_pixel_art(renderer, picture, &tones);
}

struct bitmap *render_scaled(struct renderer *renderer, GdkPixbuf *frame)
{
	g_autofree struct bitmap *scaled = NULL;
	struct tones tones;

	start(renderer, frame);
	scaled = image_scale(frame, renderer->width, renderer->height, true, renderer->behind);

	/* Threshold a two-tone icon: its greys are soft edges, which dithering makes jagged. */
	tones = count_tones(scaled);
	if (!renderer->threshold && has_two_tones(scaled, &tones))
		bitmap_threshold(scaled, tones.middle);

	return enlarge(renderer, scaled, 1, renderer->behind);
}
