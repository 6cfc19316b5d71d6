/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COMMANDS_H
#define CTL_COMMANDS_H

#include "util/error.h"

/*
 * Run one st7920ctl command, whose name is in @argv[0]. A command that has printed why it failed
 * returns false and leaves @error unset.
 */
bool command_setup(int argc, char **argv, GError **error);
bool command_selftest(int argc, char **argv, GError **error);
bool command_status(int argc, char **argv, GError **error);
bool command_list(int argc, char **argv, GError **error);
bool command_text(int argc, char **argv, GError **error);
bool command_show(int argc, char **argv, GError **error);
bool command_banner(int argc, char **argv, GError **error);
bool command_screen(int argc, char **argv, GError **error);
bool command_menu(int argc, char **argv, GError **error);
bool command_adjust(int argc, char **argv, GError **error);
bool command_prompt(int argc, char **argv, GError **error);
bool command_keys(int argc, char **argv, GError **error);
bool command_screenshot(int argc, char **argv, GError **error);
bool command_clear(int argc, char **argv, GError **error);
bool command_backlight(int argc, char **argv, GError **error);
bool command_glyph(int argc, char **argv, GError **error);
bool command_console(int argc, char **argv, GError **error);
bool command_lend(int argc, char **argv, GError **error);
bool command_doctor(int argc, char **argv, GError **error);
bool command_wiretest(int argc, char **argv, GError **error);

#endif
