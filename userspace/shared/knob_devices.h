/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHARED_KNOB_DEVICES_H
#define SHARED_KNOB_DEVICES_H

#include "shared/knob.h"

/* Add an input @device to @knob, by path or by name; "none" adds nothing. Sets errno on failure. */
bool knob_add(struct knob *knob, const char *device);

/*
 * Add to @knob the input devices made by the device-tree overlays rotary-encoder and gpio-key. If
 * one cannot be added, put its path in @failed and return false.
 */
bool knob_add_overlays(struct knob *knob, char failed[KNOB_NAME]);

/* Return the names of the knobs, joined by " and ", if there are several; or else NULL. */
const char *knob_several(const struct knob *knob);

/* Return the name of a knob that cannot be turned past its ends, or NULL. */
const char *knob_with_ends(const struct knob *knob);

#endif
