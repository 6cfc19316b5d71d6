/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PANGO_H
#define CTL_PANGO_H

#include <pango/pangoft2.h>

#include "util/error.h"

#define PANGO_FUNCTIONS(F) \
	F(pango_attr_family_new) \
	F(pango_attr_font_features_new) \
	F(pango_attr_insert_hyphens_new) \
	F(pango_attr_language_new) \
	F(pango_attr_list_change) \
	F(pango_attr_list_insert) \
	F(pango_attr_list_new) \
	F(pango_attr_list_unref) \
	F(pango_attr_shape_new) \
	F(pango_attr_size_new_absolute) \
	F(pango_attr_weight_new) \
	F(pango_fc_font_description_from_pattern) \
	F(pango_fc_font_get_pattern) \
	F(pango_fc_font_map_set_config) \
	F(pango_fc_font_map_set_default_substitute) \
	F(pango_font_description_from_string) \
	F(pango_font_description_get_family) \
	F(pango_font_description_get_size) \
	F(pango_font_description_set_absolute_size) \
	F(pango_font_description_set_family) \
	F(pango_font_description_set_weight) \
	F(pango_font_family_get_name) \
	F(pango_font_map_create_context) \
	F(pango_font_map_list_families) \
	F(pango_ft2_font_map_new) \
	F(pango_ft2_render) \
	F(pango_ft2_render_layout_line) \
	F(pango_language_from_string) \
	F(pango_layout_context_changed) \
	F(pango_layout_get_extents) \
	F(pango_layout_get_iter) \
	F(pango_layout_get_line) \
	F(pango_layout_iter_free) \
	F(pango_layout_iter_get_baseline) \
	F(pango_layout_iter_get_line_extents) \
	F(pango_layout_iter_get_line_readonly) \
	F(pango_layout_iter_get_run_readonly) \
	F(pango_layout_iter_next_line) \
	F(pango_layout_iter_next_run) \
	F(pango_layout_new) \
	F(pango_layout_set_attributes) \
	F(pango_layout_set_font_description) \
	F(pango_layout_set_text) \
	F(pango_layout_set_width) \
	F(pango_layout_set_wrap) \
	F(FcConfigAppFontAddFile) \
	F(FcConfigBuildFonts) \
	F(FcConfigCreate) \
	F(FcConfigParseAndLoadFromMemory) \
	F(FcConfigSetCurrent) \
	F(FcInitLoadConfigAndFonts) \
	F(FcFreeTypeQuery) \
	F(FcPatternAddBool) \
	F(FcPatternAddInteger) \
	F(FcPatternAddString) \
	F(FcPatternDel) \
	F(FcPatternGetBool) \
	F(FcPatternGetDouble) \
	F(FcPatternGetString)

#define PANGO_POINTER(name)	typeof(name) *(name);

/* Linking to Pango would make every command slower to start, so only those that use it load it. */
extern struct pango_library {
	PANGO_FUNCTIONS(PANGO_POINTER)
} lib;

/* Load the Pango library, and fill in the function pointers of @lib. */
bool load_pango(GError **error);

#endif
