// SPDX-License-Identifier: GPL-2.0-only
/* Reads a picture file and decodes it, through GdkPixbuf's loaders. */

#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <string.h>
#include <sys/stat.h>

#include "picture/decode.h"
#include "picture/loader_workarounds.h"
#include "picture/memory_estimate.h"
#include "picture/source/source_code.h"
#include "util/file.h"

#define MAX_MIB		32
#define MAX_JPEG_MB	150
#define PIECE_BYTES	4096

struct decoding {
	const struct picture_file *file;
	int width, height;
	int rows;
	guint pixels;
	GError *refusal;
};

/*
 * Fail unless memory is free for twice the file's size: a GByteArray grows by doubling, and GLib
 * ends the process if that fails.
 */
static bool can_hold(const struct picture_file *file, GError **error)
{
	struct stat info;

	if (fstat(file->fd, &info))
		return true;

	return memory_check(2.0 * MIN(info.st_size, MAX_MIB << 20), file->name, error);
}

struct picture_file *picture_file_open(const char *path, GError **error)
{
	g_autoptr(PictureFile) file = g_new0(struct picture_file, 1);

	file->name = g_strdup(input_name(path));
	file->fd = open_input(path, error);
	if (file->fd >= 0 && can_hold(file, error))
		file->bytes = read_input(file->fd, file->name, MAX_MIB << 20, error);
	if (!file->bytes)
		return NULL;

	file->format = format_of(file->bytes);
	if (file->bytes->len > MAX_MIB << 20 && !picture_file_is(file, "jpeg"))
		return fail(error, "%s is larger than %d MiB; scale it down first", file->name,
			    MAX_MIB);

	if (!file->format)
		file->lists = number_lists_read((char *)file->bytes->data, file->bytes->len);

	return g_steal_pointer(&file);
}

void picture_file_close(struct picture_file *file)
{
	close(file->fd);
	g_clear_pointer(&file->bytes, g_byte_array_unref);
	g_clear_pointer(&file->lists, number_lists_free);
	g_free(file->name);
	g_free(file);
}

/* Fail if a picture of the given size is above its format's limit, or does not fit in memory. */
static bool check_size(const struct picture_file *file, int width, int height, int divisor,
		       GError **error)
{
	double needed = memory_estimate(file->format, file->bytes, width, height, divisor);

	if (!format_check_size(file->format, width, height, file->name, error))
		return false;
	if (picture_file_is(file, "jpeg") && needed > MAX_JPEG_MB * 1e6 &&
	    file_info_read(file->format, file->bytes).buffer_bits)
		return fail(error, "%s is a progressive JPEG that would need %.0f MB of memory; %s",
			    file->name, needed / 1e6, "scale it down first");

	return memory_check(needed, file->name, error);
}

static void choose_size(GdkPixbufLoader *loader, int width, int height, struct decoding *decoding)
{
	bool jpeg = picture_file_is(decoding->file, "jpeg");
	int divisor = 1;

	if (picture_file_is(decoding->file, "svg")) {
		double fit =
			MIN((double)decoding->width / width, (double)decoding->height / height);

		gdk_pixbuf_loader_set_size(loader, MAX(1, (int)(width * fit + 0.5)),
					   MAX(1, (int)(height * fit + 0.5)));
		return;
	}

	/* Let the JPEG decoder shrink by 2, 4 or 8, but leave enough pixels for even scaling. */
	while (jpeg && divisor < 8 &&
	       MAX(width, height) / divisor >= 8 * MAX(decoding->width, decoding->height))
		divisor *= 2;

	if (!decoding->file->checked &&
	    !check_size(decoding->file, width, height, divisor, &decoding->refusal)) {
		/* Stop the decoder, by asking for a size of zero. */
		gdk_pixbuf_loader_set_size(loader, 0, 0);
		return;
	}

	decoding->pixels = width * height;

	if (divisor > 1)
		gdk_pixbuf_loader_set_size(loader, (width + divisor - 1) / divisor,
					   (height + divisor - 1) / divisor);
}

static void count_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, int *rows)
{
	(void)loader;
	(void)x;
	(void)y;
	(void)width;
	*rows += height;
}

/*
 * Return how many bytes to hand the loader next. The GIF loader's time grows with the square of
 * that number, but until the first frame is whole it also redraws that frame for each piece.
 */
static guint piece_at(const struct decoding *decoding, guint at)
{
	return at < 2 * decoding->pixels ? MAX(decoding->pixels / 16, PIECE_BYTES) : PIECE_BYTES;
}

static void feed(GdkPixbufLoader *loader, const struct decoding *decoding, GError **error)
{
	const GByteArray *bytes = decoding->file->bytes;
	guint8 piece[1 << 16];
	bool fed = true;
	ssize_t len;

	for (guint at = 0; fed && !decoding->refusal && at < bytes->len; at += len) {
		len = MIN(piece_at(decoding, at), bytes->len - at);
		fed = gdk_pixbuf_loader_write(loader, bytes->data + at, len, error);
	}

	while (fed && !decoding->refusal && bytes->len > MAX_MIB << 20 &&
	       (len = read(decoding->file->fd, piece, sizeof(piece))) > 0)
		fed = gdk_pixbuf_loader_write(loader, piece, len, error);
}

bool picture_file_draw_lists(struct picture_file *file, const struct box *glyph, GError **error)
{
	g_autofree struct bitmap *bitmap = NULL;
	g_autofree char *header = NULL;

	if (!file->lists->lists->len && !file->lists->too_long)
		return fail(error, "%s is not a %s file, nor source code with a picture in it",
			    file->name, "PNG, JPEG, GIF, WebP, SVG, BMP, PNM, XBM, ICO or TIFF");

	g_byte_array_unref(file->bytes);
	file->bytes = g_byte_array_new();
	bitmap = source_code_draw(file->lists, file->name, glyph, error);
	g_clear_pointer(&file->lists, number_lists_free);
	if (!bitmap)
		return false;

	header = g_strdup_printf("P5 %d %d 255\n", bitmap->width, bitmap->height);
	g_byte_array_append(file->bytes, (guint8 *)header, strlen(header));
	g_byte_array_append(file->bytes, bitmap->pixels, bitmap->width * bitmap->height);
	file->format = format_of(file->bytes);

	return true;
}

/* Convert source code, and the files that GdkPixbuf would refuse, into a form that it loads. */
static bool prepare(struct picture_file *file, GError **error)
{
	if (!file->format && !picture_file_draw_lists(file, NULL, error))
		return false;
	if (picture_file_is(file, "ico") && !fix_up_ico(file->bytes))
		return fail(error, "%s is damaged: it ends too early", file->name);
	if (picture_file_is(file, "pnm"))
		fix_up_pnm(file->bytes);

	/* fix_up_ico() may have replaced an ICO file by a PNG, so detect the format again. */
	file->format = format_of(file->bytes) ?: file->format;

	return true;
}

/*
 * Check a picture's size before its loader runs. The WebP and SVG loaders report the size only
 * after they have taken the memory, and the PNM loader complains if it is stopped.
 */
static bool check_before_decoding(struct picture_file *file, GError **error)
{
	struct file_info info = file_info_read(file->format, file->bytes);

	if (info.cut_short)
		return fail(error, "%s is damaged: it ends too early", file->name);
	if (file->checked || !(info.width || picture_file_is(file, "svg")))
		return true;

	file->checked = check_size(file, info.width, info.height, 1, error);

	return file->checked;
}

GdkPixbufAnimation *picture_file_decode(struct picture_file *file, int width, int height,
					GError **error)
{
	struct decoding decoding = { .file = file, .width = width, .height = height };
	g_autoptr(GdkPixbufLoader) loader = NULL;
	g_autoptr(GError) damage = NULL;
	GdkPixbufAnimation *animation;
	gulong counter;
	bool by_rows;

	if (!prepare(file, error))
		return NULL;

	loader = gdk_pixbuf_loader_new_with_type(file->format->type, &damage);
	if (!loader)
		return fail(error, "%s needs a loader for %s; run: sudo apt install %s",
			    file->name, file->format->type, file->format->package);

	g_signal_connect(loader, "size-prepared", G_CALLBACK(choose_size), &decoding);
	counter = g_signal_connect(loader, "area-updated", G_CALLBACK(count_rows), &decoding.rows);
	if (check_before_decoding(file, &decoding.refusal))
		feed(loader, &decoding, &damage);

	/*
	 * Counting the decoded pixel rows reveals a truncated file only if decoding begins before
	 * the loader is closed. From GdkPixbuf 2.44 on, it does not.
	 */
	by_rows = file->format->by_rows && gdk_pixbuf_loader_get_animation(loader);
	g_signal_handler_disconnect(loader, counter);
	gdk_pixbuf_loader_close(loader, damage ? NULL : &damage);
	if (decoding.refusal) {
		g_propagate_error(error, decoding.refusal);
		return NULL;
	}
	if (g_error_matches(damage, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY))
		return fail(error, "%s would need more memory than is free; scale it down first",
			    file->name);
	if (damage)
		return fail(error, "%s is damaged: %s", file->name, damage->message);

	animation = gdk_pixbuf_loader_get_animation(loader);
	if (!animation || (by_rows && decoding.rows < gdk_pixbuf_animation_get_height(animation)))
		return fail(error, "%s is damaged: it ends too early", file->name);

	return g_object_ref(animation);
}
