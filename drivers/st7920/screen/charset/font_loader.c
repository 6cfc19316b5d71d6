// SPDX-License-Identifier: GPL-2.0-only
/* Fetches fonts and code pages when text first needs them. All panels share each font. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/nls.h>
#include <linux/sched/signal.h>

#include "../../compat.h"
#include "font_loader.h"

MODULE_FIRMWARE("st7920/8x16.psf");
MODULE_FIRMWARE("st7920/16x16.psf");
MODULE_FIRMWARE("st7920/5x8.psf");

/* Protects the fonts, their users and st7920_missing_logged. */
static DEFINE_MUTEX(st7920_fonts_lock);
static bool st7920_missing_logged;

static struct st7920_shared_font {
	u8 width;
	u8 height;
	struct st7920_font *font;
	unsigned int users;
	bool fault_logged;
} st7920_fonts[] = {
	[ST7920_NARROW_FONT] = { 8, 16 },
	[ST7920_WIDE_FONT] = { 16, 16 },
	[ST7920_SMALL_FONT] = { 5, 8 },
};

static struct st7920_font *st7920_read_font(struct device *dev, struct st7920_shared_font *shared)
{
	u8 width = shared->width, height = shared->height;
	const struct firmware *file;
	struct st7920_font *font;
	const char *fault;
	char name[24];

	snprintf(name, sizeof(name), "st7920/%ux%u.psf", width, height);
	if (request_firmware_direct(&file, name, dev)) {
		if (fatal_signal_pending(current))
			return NULL;
		if (!st7920_missing_logged)
			dev_warn(dev, "no font %s: install st7920-dkms, or run make install\n",
				 name);
		st7920_missing_logged = true;
		return NULL;
	}

	font = st7920_font_parse(file->data, file->size, width, height, &fault);
	if (!font && !shared->fault_logged)
		dev_err(dev, "cannot use %s: %s\n", name, fault);
	shared->fault_logged = !font;
	release_firmware(file);

	return font;
}

static struct nls_table *st7920_load_table(struct device *dev, const char *name)
{
	struct nls_table *table = load_nls(name);

	if (!table && !fatal_signal_pending(current))
		dev_warn(dev, "no module nls_%s: its characters need a font\n", name);

	return table;
}

void *st7920_load(struct device *dev, const struct st7920_charset *charset, enum st7920_part part)
{
	struct st7920_shared_font *shared;

	if (part == ST7920_CP437_TABLE)
		return st7920_load_table(dev, "cp437");
	if (part == ST7920_CHINESE_TABLE)
		return st7920_load_table(dev, charset->rom == ST7920_BIG5 ? "cp950" : "cp936");

	guard(mutex)(&st7920_fonts_lock);

	shared = &st7920_fonts[part];
	if (!shared->font)
		shared->font = st7920_read_font(dev, shared);
	shared->users += !!shared->font;

	return shared->font;
}

void st7920_install(struct st7920_parts *parts, enum st7920_part part, void *loaded)
{
	if (part == ST7920_CP437_TABLE)
		parts->cp437 = loaded;
	else if (part == ST7920_CHINESE_TABLE)
		parts->chinese = loaded;
	else
		parts->fonts[part] = loaded;

	parts->tried |= BIT(part);
}

void st7920_unload(struct st7920_parts *parts)
{
	unsigned int part;

	unload_nls(parts->cp437);
	unload_nls(parts->chinese);

	guard(mutex)(&st7920_fonts_lock);

	st7920_missing_logged = false;
	for (part = 0; part < ST7920_FONTS; part++) {
		st7920_fonts[part].fault_logged = false;
		if (!parts->fonts[part] || --st7920_fonts[part].users)
			continue;

		st7920_font_free(st7920_fonts[part].font);
		st7920_fonts[part].font = NULL;
	}
}
