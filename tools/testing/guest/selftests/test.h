/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_TEST_H
#define SELFTEST_TEST_H

#include "paint.h"

/* Rigs, as extended patterns for their names or kinds. tools/vm/variants has the variants. */
#define PANELS		"panel"
#define CHARACTER_LCDS		"character-lcd"
#define EVERY		PANELS "|" CHARACTER_LCDS
#define VARIANTS	"variant"	/* other wirings, speeds and ROMs, which work as well */
#define ONE_ROW		"*x1?(-oneline)"
#define NO_KIND		"*-bad_*|*-hd44780|*-hasty|*-16bpp|*-overalloc|*-inverted|*-still|pi|" \
			"*-@(a02|cyrillic|ascii|lit|dimmed|moved|nodeless|foreign|?(old)tft)|" \
			ONE_ROW
#define MAIN		"spi-128x64"
#define BUSES		"@(spi|gpio4|gpio8)-128x64"
#define CHARACTER_BUSES	"gpio[48]-20x4"
#define BACKPACKS	"@(i2c|mcp)-20x4"
#define TWO_CHIPS	"gpio4-40x4|gpio8-192x64"
#define EACH_BUS	BUSES "|" CHARACTER_BUSES
#define EACH_KIND	EACH_BUS "|" BACKPACKS "|" TWO_CHIPS
#define SHAPES		EACH_KIND "|spi-@(122|160|256)x32|spi-128x64-rot*" \
			"|gpio4-@(16|20)x1|gpio8-16x2"

#define ELSEWHERE	"this kernel lacks that driver; \"make test-debug\" runs it"

enum { BOUND, UNBOUND };

struct test {
	const char *name;
	void (*body)(void);
	const char *rigs;
	int start;
	struct test *next;
};

void test_register(struct test *test);
_Noreturn void skip(const char *reason);

/* Defines a test that runs on each of @rigs, freshly powered and, as @start says, bound. */
#define TEST(name, rigs, start)							\
	static void name(void);							\
	__attribute__((__constructor__)) static void register_##name(void)	\
	{									\
		static struct test test = { #name, name, rigs, start, NULL };	\
										\
		test_register(&test);						\
	}									\
	static void name(void)

#endif
