// SPDX-License-Identifier: GPL-2.0-only
/* Opens installed fonts and draws with them, and names the package of a font that is missing. */

#include <stdlib.h>
#include <string.h>

#include "type/fonts.h"
#include "util/file.h"
#include "util/match.h"

#define DEFAULT_FAMILY	"Sans"
/*
 * The fonts for rows of text. At their small sizes, DejaVu Sans is hinted by hand and WenQuanYi has
 * bitmaps.
 */
#define SCREEN_FAMILIES	"DejaVu Sans,WenQuanYi Zen Hei Sharp"
#define DEJAVU_FOLDER	"/usr/share/fonts/truetype/dejavu"
#define CJK_PACKAGE	"fonts-wqy-zenhei"
/* The font for Hangul, which needs hinting: Debian turns that off in WenQuanYi's other faces. */
#define HANGUL_FAMILIES	"WenQuanYi Zen Hei Sharp," DEFAULT_FAMILY

/* Names that stand for a kind of font. Pango lists some of them as if they were installed. */
#define GENERIC		"(?i)^(sans|sans-serif|serif|mono|monospace|system-ui|cursive|fantasy)$"

static void force(FcPattern *pattern, const char *property, bool value)
{
	lib.FcPatternDel(pattern, property);
	lib.FcPatternAddBool(pattern, property, value);
}

/* Set fontconfig's options for black and white, in place of the desktop's, which assume greys. */
static void for_black_and_white(FcPattern *pattern, void *file)
{
	FcChar8 *language = NULL;

	/* Force automatic hinting for Korean, as unhinted outlines lose their thin strokes. */
	lib.FcPatternGetString(pattern, FC_LANG, 0, &language);
	if (!g_strcmp0((char *)language, "ko"))
		force(pattern, FC_AUTOHINT, true);

	if (file)
		lib.FcPatternAddString(pattern, FC_FILE, file);
	force(pattern, FC_ANTIALIAS, false);
	force(pattern, FC_HINTING, true);
	force(pattern, FC_COLOR, false);
	force(pattern, FC_EMBEDDED_BITMAP, true);
	lib.FcPatternDel(pattern, FC_HINT_STYLE);
	lib.FcPatternAddInteger(pattern, FC_HINT_STYLE, FC_HINT_FULL);
}

/* Return a font family's name in lower case and without spaces, as fontconfig compares names. */
static char *fold(const char *family)
{
	g_autofree char *valid = g_utf8_make_valid(family, -1);
	g_autofree char *lower = g_utf8_casefold(valid, -1);
	g_auto(GStrv) words = g_strsplit(lower, " ", 0);

	return g_strjoinv("", words);
}

/* Tell whether a font family is installed. If @family is NULL, any real font will do. */
static bool is_installed(PangoFontMap *fonts, const char *family)
{
	g_autofree PangoFontFamily **families = NULL;
	g_autofree char *wanted = family ? fold(family) : NULL;
	int count;

	if (wanted && matches(GENERIC, wanted))
		return true;

	lib.pango_font_map_list_families(fonts, &families, &count);
	for (int i = 0; i < count; i++) {
		g_autofree char *name = fold(lib.pango_font_family_get_name(families[i]));

		if (wanted ? !strcmp(name, wanted) : !matches(GENERIC, name))
			return true;
	}

	return false;
}

static bool choose_installed(struct typeface *face, const char *description, GError **error)
{
	g_auto(GStrv) families = NULL;

	face->font = lib.pango_font_description_from_string(description);
	face->any_family = !lib.pango_font_description_get_family(face->font);
	if (face->any_family)
		lib.pango_font_description_set_family(face->font, DEFAULT_FAMILY);
	face->size = lib.pango_font_description_get_size(face->font) / (double)PANGO_SCALE;
	if (!is_installed(face->map, NULL))
		return fail(error, "no font is installed; run: sudo apt install fonts-dejavu-core");

	/* Check each family that was named, as Pango would silently use another font. */
	families = g_strsplit(lib.pango_font_description_get_family(face->font), ",", 0);
	for (char **family = families; *family; family++)
		if (**family && !is_installed(face->map, *family))
			return fail(error, "the font '%s' is not installed; %s", *family,
				    "'fc-list : family' lists the fonts");

	return true;
}

/*
 * Use the font file at @path. Refuse BDF and PCF: FreeType reads them, but Pango draws only
 * OpenType's kinds of font.
 */
static bool choose_file(struct typeface *face, const char *path, GError **error)
{
	g_auto(descriptor) fd = open_input(path, error);
	g_autoptr(GByteArray) start = fd < 0 ? NULL : read_input(fd, path, 15, error);
	g_autofree char *quoted = g_shell_quote(path);
	FcBool scalable = FcTrue;
	FcPattern *pattern;
	int count;

	if (!start)
		return false;
	if (start->len > 9 &&
	    (!memcmp(start->data, "STARTFONT", 9) || !memcmp(start->data, "\1fcp", 4) ||
	     matches("\\.(bdf|pcf)\\.gz$", path)))
		return fail(error, "%s is a BDF or PCF font, which has to be converted. Run: %s %s",
			    path, "sudo apt install xfonts-utils; fonttosfnt -g 2 -m 2 -o font.otb",
			    quoted);

	pattern = lib.FcFreeTypeQuery((const FcChar8 *)path, 0, NULL, &count);
	if (!pattern || !lib.FcConfigAppFontAddFile(NULL, (const FcChar8 *)path))
		return fail(error, "%s is not a TTF, OTF or OTB font", path);

	face->font = lib.pango_fc_font_description_from_pattern(pattern, FALSE);
	lib.FcPatternGetBool(pattern, FC_SCALABLE, 0, &scalable);
	if (!scalable)
		lib.FcPatternGetDouble(pattern, FC_PIXEL_SIZE, 0, &face->own_size);

	return true;
}

/*
 * Return the font file that @description names, or NULL if it is a font's name. A number after the
 * file name goes in *@size.
 */
static char *file_of(const char *description, double *size)
{
	char *path = g_strdup(description), *space = strrchr(path, ' ');

	if (space && matches("^ [0-9.]+$", space) && access(path, F_OK)) {
		*size = g_ascii_strtod(space, NULL);
		*space = '\0';
	}
	if (matches("(?i)/|\\.(tt[fc]|ot[fbc]|bdf|pcf|gz)$", path))
		return path;

	g_free(path);

	return NULL;
}

/* Make Pango's font map for @face. @file is the font's path or NULL; the map will free it. */
static void make_map(struct typeface *face, char *file)
{
	face->map = lib.pango_ft2_font_map_new();
	lib.pango_fc_font_map_set_default_substitute((PangoFcFontMap *)face->map,
						     for_black_and_white, file, g_free);
}

bool typeface_open(struct typeface *face, const char *description, GError **error)
{
	char *path;

	*face = (struct typeface){ 0 };
	path = file_of(description ?: "", &face->size);
	if (!load_pango(error) || (path && !choose_file(face, path, error)))
		return false;

	make_map(face, path);

	return path || choose_installed(face, description ?: "", error);
}

/*
 * Return a fontconfig configuration with DejaVu alone, as loading the system's takes half of a
 * menu's start-up time. Return NULL if DejaVu is not where Debian puts it, or the user has named
 * another configuration.
 */
static FcConfig *dejavu_config(void)
{
	static const char settings[] = "<fontconfig>\n"
				       "<dir>" DEJAVU_FOLDER "</dir>\n"
				       "<cachedir>/var/cache/fontconfig</cachedir>\n"
				       "<cachedir prefix='xdg'>fontconfig</cachedir>\n"
				       "</fontconfig>\n";
	static FcConfig *config;

	if (config || getenv("FONTCONFIG_FILE") || getenv("FONTCONFIG_PATH") ||
	    access(DEJAVU_FOLDER "/DejaVuSans.ttf", R_OK))
		return config;

	config = lib.FcConfigCreate();
	lib.FcConfigParseAndLoadFromMemory(config, (const FcChar8 *)settings, FcFalse);
	lib.FcConfigBuildFonts(config);

	/* Make these settings fontconfig's current ones, or Pango would load the system's. */
	lib.FcConfigSetCurrent(config);

	return config;
}

bool typeface_open_for_screen(struct typeface *face, GError **error)
{
	FcConfig *config;

	if (!load_pango(error))
		return false;

	config = dejavu_config();
	*face = (struct typeface){ .dejavu_only = config };
	make_map(face, NULL);
	if (config)
		lib.pango_fc_font_map_set_config((PangoFcFontMap *)face->map, config);
	if (!choose_installed(face, "", error))
		return false;

	lib.pango_font_description_set_family(face->font, SCREEN_FAMILIES);

	return true;
}

bool typeface_load_others(struct typeface *face, PangoLayout *layout)
{
	static FcConfig *all;

	if (!face->dejavu_only)
		return false;

	face->dejavu_only = false;
	if (!all)
		all = lib.FcInitLoadConfigAndFonts();
	lib.pango_fc_font_map_set_config((PangoFcFontMap *)face->map, all);
	lib.pango_layout_context_changed(layout);

	return true;
}

static const char *package_for(gunichar c)
{
	switch (g_unichar_get_script(c)) {
	case G_UNICODE_SCRIPT_BOPOMOFO:
	case G_UNICODE_SCRIPT_HAN:
	case G_UNICODE_SCRIPT_HANGUL:
	case G_UNICODE_SCRIPT_HIRAGANA:
	case G_UNICODE_SCRIPT_KATAKANA:
		return CJK_PACKAGE;
	case G_UNICODE_SCRIPT_COMMON:
	case G_UNICODE_SCRIPT_INHERITED:
		if ((c >= 0x2e80 && c < 0x3400) || (c >= 0xfe30 && c < 0xfff0))
			return CJK_PACKAGE;
		return c < 0x2000 ? "fonts-noto-core" : "fonts-symbola";
	case G_UNICODE_SCRIPT_UNKNOWN:
		return NULL;
	default:
		return "fonts-noto-core";
	}
}

/*
 * Return the first character of @run that its font cannot draw, or 0. A colour font can draw none,
 * as it has pictures of emoji but no outlines.
 */
static gunichar missing_in(const PangoLayoutRun *run, const char *text)
{
	PangoFcFont *font = (PangoFcFont *)run->item->analysis.font;
	FcBool colour = FcFalse;

	if (font)
		lib.FcPatternGetBool(lib.pango_fc_font_get_pattern(font), FC_COLOR, 0, &colour);

	for (int i = 0; i < run->glyphs->num_glyphs; i++) {
		PangoGlyph glyph = run->glyphs->glyphs[i].glyph;

		if (glyph != PANGO_GLYPH_EMPTY && (colour || glyph & PANGO_GLYPH_UNKNOWN_FLAG))
			return g_utf8_get_char(text + run->item->offset +
					       run->glyphs->log_clusters[i]);
	}

	return 0;
}

gunichar fonts_missing(PangoLayout *layout, const char *text)
{
	PangoLayoutIter *iter = lib.pango_layout_get_iter(layout);
	gunichar c;

	do {
		const PangoLayoutRun *run = lib.pango_layout_iter_get_run_readonly(iter);

		c = run ? missing_in(run, text) : 0;
	} while (!c && lib.pango_layout_iter_next_run(iter));
	lib.pango_layout_iter_free(iter);

	return c;
}

void *fonts_explain(gunichar c, GError **error)
{
	if (!package_for(c))
		return fail(error, "no font has U+%04X, which is not a standard character", c);

	return fail(error, "no installed font has the character U+%04X; run: %s %s", c,
		    "sudo apt install", package_for(c));
}

/*
 * Tell whether @c's script has many strokes. Count all of Unicode from Arabic on, except the later
 * Latin, Greek and symbol blocks.
 */
bool is_dense(gunichar c)
{
	return (c >= 0x600 && c < 0x1d00) || (c >= 0x2c00 && c < 0xfb00) ||
	       (c >= 0xfb50 && c < 0xfff0) || (c >= 0x20000 && c < 0x40000);
}

void fonts_set_attribute(PangoAttrList *list, PangoAttribute *attribute, const char *text,
			 int offset)
{
	attribute->start_index = offset;
	attribute->end_index = g_utf8_next_char(text + offset) - text;
	lib.pango_attr_list_change(list, attribute);
}

PangoAttrList *fonts_attributes_for(const struct typeface *face, const char *text)
{
	PangoLanguage *korean = lib.pango_language_from_string("ko");
	PangoAttrList *list = lib.pango_attr_list_new();

	/* Add no hyphen at a line break: it would be read as part of an address or password. */
	lib.pango_attr_list_insert(list, lib.pango_attr_insert_hyphens_new(FALSE));

	for (const char *at = text; *at; at = g_utf8_next_char(at)) {
		int offset = (int)(at - text);

		if (g_unichar_get_script(g_utf8_get_char(at)) != G_UNICODE_SCRIPT_HANGUL)
			continue;

		/* Mark Hangul as Korean in any locale, so for_black_and_white() hints it. */
		fonts_set_attribute(list, lib.pango_attr_language_new(korean), text, offset);
		if (face->any_family)
			fonts_set_attribute(list, lib.pango_attr_family_new(HANGUL_FAMILIES), text,
					    offset);
	}

	return list;
}

static FT_Bitmap target_of(struct bitmap *bitmap)
{
	return (FT_Bitmap){ .rows = bitmap->height, .width = bitmap->width, .pitch = bitmap->width,
			    .buffer = bitmap->pixels, .num_grays = 256,
			    .pixel_mode = FT_PIXEL_MODE_GRAY };
}

void fonts_draw_glyph(PangoFont *font, PangoGlyph glyph, struct bitmap *bitmap, int x, int baseline)
{
	PangoGlyphString one = { .num_glyphs = 1, .glyphs = &(PangoGlyphInfo){ .glyph = glyph } };
	FT_Bitmap target = target_of(bitmap);

	lib.pango_ft2_render(&target, font, &one, x, baseline);
}

void fonts_draw_line(PangoLayoutLine *line, struct bitmap *bitmap, int x, int baseline)
{
	FT_Bitmap target = target_of(bitmap);

	lib.pango_ft2_render_layout_line(&target, line, x, baseline);
}
