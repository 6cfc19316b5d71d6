/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

/*
 * The functions that LCDd offers a driver, and the symbols that LCDd looks up in one. They are
 * declared here as LCDd has no package of headers. Its struct for a driver differs between
 * versions, so @driver stays an opaque pointer.
 */

#define REPORT_ERROR	1
#define REPORT_WARNING	2

void report(int level, const char *format, ...) __attribute__((__format__(printf, 2, 3)));
const char *config_get_string(const char *section, const char *key, int skip,
			      const char *otherwise);

#pragma GCC visibility push(default)

extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

/* Columns and rows count from 1. */
int st7920_init(void *driver);
void st7920_close(void *driver);
int st7920_width(void *driver);
int st7920_height(void *driver);
int st7920_cellwidth(void *driver);
int st7920_cellheight(void *driver);
void st7920_clear(void *driver);
void st7920_flush(void *driver);
void st7920_string(void *driver, int x, int y, const char *string);
void st7920_chr(void *driver, int x, int y, char c);
void st7920_hbar(void *driver, int x, int y, int len, int promille, int options);
void st7920_vbar(void *driver, int x, int y, int len, int promille, int options);
void st7920_num(void *driver, int x, int number);
int st7920_icon(void *driver, int x, int y, int icon);
void st7920_cursor(void *driver, int x, int y, int type);
void st7920_backlight(void *driver, int on);
const char *st7920_get_key(void *driver);
const char *st7920_get_info(void *driver);

#pragma GCC visibility pop

#endif
