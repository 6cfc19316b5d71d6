// SPDX-License-Identifier: GPL-2.0-only
/* The parts of a screen that are slow to draw, and so are kept. */

#include "compose/label_cache.h"
#include "picture/animation.h"
#include "type/banner.h"
#include "type/small_text.h"

struct label_cache {
	GHashTable *kept;
	struct small_text *small;
	struct banner *banner;
	GError *complaint;
};

static void label_free(void *label)
{
	g_free(((struct label *)label)->bitmap);
	g_free(label);
}

struct label_cache *label_cache_new(GError **error)
{
	struct label_cache labels = { .small = small_text_new(error) };

	if (!labels.small)
		return NULL;

	labels.kept = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, label_free);

	return g_memdup2(&labels, sizeof(labels));
}

static gboolean is_unused(void *key, void *value, void *data)
{
	struct label *label = value;
	bool used = label->used;

	(void)key;
	(void)data;
	label->used = false;

	return !used;
}

void label_cache_forget_unused(struct label_cache *labels)
{
	g_hash_table_foreach_remove(labels->kept, is_unused, NULL);
}

/* Takes @key over. A label that is new has a width of -1. */
static struct label *find(struct label_cache *labels, char *key)
{
	struct label *label = g_hash_table_lookup(labels->kept, key);

	if (label) {
		g_free(key);
	} else {
		label = g_memdup2(&(struct label){ .width = -1 }, sizeof(*label));
		g_hash_table_insert(labels->kept, key, label);
	}
	label->used = true;

	return label;
}

const struct label *label_cache_text(struct label_cache *labels, const char *text, bool bold)
{
	struct label *label = find(labels, g_strconcat(bold ? "B" : "T", text, NULL));

	if (label->width < 0) {
		label->bitmap = small_text_draw(labels->small, text, bold, &label->ascent,
						&label->right_to_left,
						labels->complaint ? NULL : &labels->complaint);
		label->width = label->bitmap->width;
		label->descent = label->bitmap->height - label->ascent;
	}

	return label;
}

const char *label_cache_complaint(const struct label_cache *labels)
{
	return labels->complaint ? labels->complaint->message : NULL;
}

const struct label *label_cache_big(struct label_cache *labels, const char *text, struct box box)
{
	struct label *label = find(labels,
				   g_strdup_printf("L%dx%d %s", box.width, box.height, text));

	if (label->width < 0) {
		label->width = box.width;
		label->bitmap = bitmap_new(box.width, box.height, BLACK);
		labels->banner = labels->banner ?: banner_new("Bold", ALIGN_CENTRE, NULL);
		if (!labels->banner || !banner_draw(labels->banner, text, label->bitmap,
						    bitmap_box(label->bitmap), NULL))
			g_clear_pointer(&label->bitmap, g_free);
	}

	return label->bitmap ? label : NULL;
}

const struct label *label_cache_picture(struct label_cache *labels, const char *path, double version,
				   struct box box, GError **error)
{
	struct renderer renderer = { .width = box.width, .height = box.height, .background = -1 };
	struct label *label =
		find(labels, g_strdup_printf("P%dx%d %a %s", box.width, box.height, version, path));
	g_autoptr(Animation) animation = label->bitmap ? NULL : animation_open(path, renderer, error);

	if (animation)
		label->bitmap = g_steal_pointer(&animation->frame);

	return label->bitmap ? label : NULL;
}
