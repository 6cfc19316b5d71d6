// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the labels, pictures and icons of a screen from one drawing to the next. */

#include <string.h>

#include "compose/layout/label_cache.h"
#include "picture/animation.h"
#include "picture/glyph.h"
#include "type/banner.h"

struct label_cache {
	GHashTable *entries;
	struct typesetter *typesetter;
	struct banner *banner;
	GError *complaint;
};

struct entry {
	struct label label;	/* of a picture or of big text, only the bitmap counts */
	int size;		/* of the type of big text */
	bool drawn;
	bool used;
};

static void entry_free(void *entry)
{
	g_free(((struct entry *)entry)->label.bitmap);
	g_free(entry);
}

struct label_cache *label_cache_new(bool fonts, GError **error)
{
	struct label_cache labels = { .typesetter = fonts ? typesetter_new(error) : NULL };

	if (fonts && !labels.typesetter)
		return NULL;

	labels.entries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, entry_free);

	return g_memdup2(&labels, sizeof(labels));
}

static gboolean is_unused(void *key, void *value, void *data)
{
	struct entry *entry = value;
	bool used = entry->used;

	(void)key;
	(void)data;
	entry->used = false;

	return !used;
}

void label_cache_forget_unused(struct label_cache *labels)
{
	g_hash_table_foreach_remove(labels->entries, is_unused, NULL);
}

/*
 * Find or create the entry for @key, and take ownership of @key. A key may contain the address of
 * another entry. That is safe, as the other entry is looked up whenever this one is, and so is not
 * freed before it.
 */
static struct entry *find(struct label_cache *labels, char *key)
{
	struct entry *entry = g_hash_table_lookup(labels->entries, key);

	if (entry) {
		g_free(key);
	} else {
		entry = g_new0(struct entry, 1);
		g_hash_table_insert(labels->entries, key, entry);
	}
	entry->used = true;

	return entry;
}

/* Find or create the cache entry for @text with its icons. @kind is a prefix for the key. */
static struct entry *find_text(struct label_cache *labels, const char *kind, const char *text,
			       struct icons icons)
{
	GString *key = g_string_new(kind);

	for (int i = 0; i < icons.count; i++)
		if (g_utf8_strchr(text, -1, icons.glyphs[i].c))
			g_string_append_printf(key, "%x=%p,", icons.glyphs[i].c,
					       icons.glyphs[i].bitmap);
	g_string_append_c(key, ' ');
	g_string_append(key, text);

	return find(labels, g_string_free(key, FALSE));
}

const struct label *label_cache_text(struct label_cache *labels, const char *text, enum font font,
				     struct icons icons)
{
	static const char * const kinds[FONTS] = { "small", "bold", "large" };
	struct entry *entry = find_text(labels, kinds[font], text, icons);

	if (!entry->label.bitmap)
		entry->label =
			label_draw(labels->typesetter, text, font, icons, &labels->complaint);

	return &entry->label;
}

const struct label *label_cache_squeezed(struct label_cache *labels, const struct label *label,
					 struct extent room)
{
	struct entry *entry;

	if (label->ink.ascent <= room.ascent && label->ink.descent <= room.descent)
		return label;

	entry = find(labels,
		     g_strdup_printf("squeezed %d %d %p", room.ascent, room.descent, label));
	if (!entry->label.bitmap)
		entry->label = label_squeeze(label, room);

	return &entry->label;
}

const char *label_cache_complaint(const struct label_cache *labels)
{
	return labels->complaint ? labels->complaint->message : NULL;
}

/* Return a copy of @text with a no-break space between the digit groups of numbers like 10 000. */
static char *join_thousands(const char *text)
{
	GString *joined = g_string_new(NULL);

	for (const char *at = text; *at; at++) {
		if (*at == ' ' && at > text && g_ascii_isdigit(at[-1]) &&
		    strspn(at + 1, "0123456789") == 3)
			g_string_append(joined, "\u00a0");
		else
			g_string_append_c(joined, *at);
	}

	return g_string_free(joined, FALSE);
}

static const struct entry *find_big(struct label_cache *labels, const char *text,
				    struct icons icons, struct box box, int most_size)
{
	g_autofree char *kind = g_strdup_printf("big%dx%d,%d,", box.width, box.height, most_size);
	struct entry *entry = find_text(labels, kind, text, icons);
	g_autofree struct bitmap *bitmap = NULL;
	g_autofree char *joined = NULL;

	if (entry->drawn)
		return entry;

	entry->drawn = true;
	if (!labels->banner)
		labels->banner = banner_new_for_screen(NULL);
	if (!labels->banner)
		return entry;

	bitmap = bitmap_new(box.width, box.height, BLACK);
	joined = join_thousands(text);
	banner_set_icons(labels->banner, icons);
	banner_limit_size(labels->banner, most_size);
	if (banner_draw(labels->banner, joined, bitmap, bitmap_box(bitmap), NULL)) {
		entry->label.bitmap = g_steal_pointer(&bitmap);
		entry->size = banner_last_size(labels->banner);
	}

	return entry;
}

const struct bitmap *label_cache_big(struct label_cache *labels, const char *text,
				     struct icons icons, struct box box, int *size)
{
	const struct entry *entry = find_big(labels, text, icons, box, 0);

	if (*size && entry->size > *size)
		entry = find_big(labels, text, icons, box, *size);
	*size = entry->size;

	return entry->label.bitmap;
}

static struct entry *find_file(struct label_cache *labels, const struct row *row, struct box box)
{
	return find(labels, g_strdup_printf("file %dx%d %" G_GINT64_FORMAT " %s", box.width,
					    box.height, row->changed_ns, row->path));
}

const struct bitmap *label_cache_picture(struct label_cache *labels, const struct row *row,
					 struct box box, GError **error)
{
	struct renderer renderer = { .width = box.width, .height = box.height, .background = -1 };
	struct entry *entry = find_file(labels, row, box);
	g_autoptr(Animation) animation = NULL;

	if (!entry->label.bitmap)
		animation = animation_open(row->path, renderer, error);
	if (animation)
		entry->label.bitmap = g_steal_pointer(&animation->frame);

	return entry->label.bitmap;
}

struct bitmap *label_cache_icon(struct label_cache *labels, const struct row *row, GError **error)
{
	struct entry *entry = find_file(labels, row, (struct box){ 0 });

	if (!entry->label.bitmap)
		entry->label.bitmap = icon_read(row->path, error);

	return entry->label.bitmap;
}
