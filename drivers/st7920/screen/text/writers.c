// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rules for a text that comes in several writes. A write that ends in the middle of a character
 * is held back whole, as it may turn out to be Latin-1. Only its own writer can complete it.
 */

#include <linux/err.h>
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "utf8_decode.h"
#include "writers.h"

/* Text that has been UTF-8 for longer than any one write is not Latin-1. */
#define MOST_HELD	16384

/* Allocate a copy of @write, with @more after its bytes. */
static struct st7920_write *st7920_write_copy(const struct st7920_write *write, const char *more,
					      size_t more_len)
{
	struct st7920_write *copy = kmalloc(sizeof(*copy) + write->len + more_len, GFP_KERNEL);
	char *bytes;

	if (!copy)
		return NULL;

	bytes = (char *)(copy + 1);
	memcpy(bytes, write->utf8, write->len);
	memcpy(bytes + write->len, more, more_len);
	*copy = *write;
	copy->utf8 = bytes;
	copy->len += more_len;

	return copy;
}

/* Take the last @cut bytes off @write, and return a copy of them for its writer to continue. */
static struct st7920_write *st7920_write_split(struct st7920_write *write, size_t cut)
{
	struct st7920_write rest = *write;

	write->len -= cut;
	rest.first = false;
	rest.len = 0;

	return st7920_write_copy(&rest, write->utf8 + write->len, cut);
}

struct st7920_write *st7920_writers_join(struct st7920_writers *writers,
					 const struct st7920_write *write)
{
	struct st7920_write *held = writers->held, *joined;
	bool completes = held && held->writer == write->writer && !write->first;
	int cut;

	if (!write->first && !write->append && write->writer != writers->owner)
		return NULL;

	joined = completes ? st7920_write_copy(held, write->utf8, write->len) :
			     st7920_write_copy(write, "", 0);
	if (!joined)
		return ERR_PTR(-ENOMEM);

	cut = st7920_count_unfinished(joined->utf8, joined->len);
	if (cut < 0) {
		/* Drop the held bytes. If they were to replace the text, the next write does. */
		if (completes)
			held->len = 0;
		kfree(joined);
		return ERR_PTR(cut);
	}

	if (!write->append)
		writers->owner = write->writer;
	kfree(held);
	if (cut && joined->len <= MOST_HELD) {
		writers->held = joined;
		return NULL;
	}
	writers->held = cut ? st7920_write_split(joined, cut) : NULL;

	return joined;
}

void st7920_writers_forget(struct st7920_writers *writers)
{
	kfree(writers->held);
	*writers = (struct st7920_writers){ };
}
