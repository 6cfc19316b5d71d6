// SPDX-License-Identifier: GPL-2.0-only
/*
 * Digits that are several rows tall. They are built from so few different block characters that a
 * character LCD can hold them all as user-defined characters.
 */

#include "shared/big_digits.h"

#define CHARACTERS	16

static const wchar_t characters[CHARACTERS + 1] = L"0123456789-:.,°%";

/*
 * The rows of text that draw each large character, indexed by its height in rows, its index in
 * characters[], and the row.
 */
static const wchar_t * const forms[BIG_MOST_ROWS + 1][CHARACTERS][BIG_MOST_ROWS] = {
	[2] = {
		{ L"█▔█", L"█▂█" },	/* 0 */
		{ L"▔█ ", L"▂█▂" },	/* 1 */
		{ L"⚌⚌█", L"█▂▂" },	/* 2 */
		{ L"⚌⚌█", L"▂▂█" },	/* 3 */
		{ L"█▂█", L"  █" },	/* 4 */
		{ L"█⚌⚌", L"▂▂█" },	/* 5 */
		{ L"█⚌⚌", L"█▂█" },	/* 6 */
		{ L"▔▔█", L"  █" },	/* 7 */
		{ L"█⚌█", L"█▂█" },	/* 8 */
		{ L"█⚌█", L"▂▂█" },	/* 9 */
		{ L"▂▂", L"  " },	/* - */
		{ L"•", L"•" },	/* : */
		{ L" ", L"." },	/* . */
		{ L" ", L"," },	/* , */
		{ L"°", L" " },	/* ° */
		{ L"○/", L"/○" },	/* % */
	},
	[3] = {
		{ L"█▀█", L"█ █", L"█▄█" },	/* 0 */
		{ L"▀█ ", L" █ ", L"▄█▄" },	/* 1 */
		{ L"▀▀█", L"█▀▀", L"█▄▄" },	/* 2 */
		{ L"▀▀█", L" ▀█", L"▄▄█" },	/* 3 */
		{ L"█ █", L"▀▀█", L"  █" },	/* 4 */
		{ L"█▀▀", L"▀▀█", L"▄▄█" },	/* 5 */
		{ L"█▀▀", L"█▀█", L"█▄█" },	/* 6 */
		{ L"▀▀█", L"  █", L"  █" },	/* 7 */
		{ L"█▀█", L"█▀█", L"█▄█" },	/* 8 */
		{ L"█▀█", L"▀▀█", L"▄▄█" },	/* 9 */
		{ L"  ", L"▀▀", L"  " },	/* - */
		{ L"•", L" ", L"•" },	/* : */
		{ L" ", L" ", L"•" },	/* . */
		{ L" ", L" ", L"," },	/* , */
		{ L"°", L" ", L" " },	/* ° */
		{ L"▀ █", L" █ ", L"█ ▄" },	/* % */
	},
	[4] = {
		{ L"█▀█", L"█ █", L"█ █", L"█▄█" },	/* 0 */
		{ L"▄█ ", L" █ ", L" █ ", L"▄█▄" },	/* 1 */
		{ L"▀▀█", L"▄▄█", L"█  ", L"█▄▄" },	/* 2 */
		{ L"▀▀█", L" ▄█", L"  █", L"▄▄█" },	/* 3 */
		{ L"█ █", L"█▄█", L"  █", L"  █" },	/* 4 */
		{ L"█▀▀", L"█▄▄", L"  █", L"▄▄█" },	/* 5 */
		{ L"█▀▀", L"█▄▄", L"█ █", L"█▄█" },	/* 6 */
		{ L"▀▀█", L"  █", L"  █", L"  █" },	/* 7 */
		{ L"█▀█", L"█▄█", L"█ █", L"█▄█" },	/* 8 */
		{ L"█▀█", L"█▄█", L"  █", L"▄▄█" },	/* 9 */
		{ L"  ", L"▄▄", L"  ", L"  " },	/* - */
		{ L" ", L"•", L"•", L" " },	/* : */
		{ L" ", L" ", L" ", L"•" },	/* . */
		{ L" ", L" ", L" ", L"," },	/* , */
		{ L"°", L" ", L" ", L" " },	/* ° */
		{ L"█ █", L" ▄▀", L"▄▀ ", L"█ █" },	/* % */
	},
};

/*
 * Digits four rows tall. Their upright strokes fill only the inner halves of the outer cells, which
 * leaves a gap between digits.
 */
static const wchar_t * const spaced_tall[10][4] = {
	{ L"▐▀▌", L"▐ ▌", L"▐ ▌", L"▐▄▌" },	/* 0 */
	{ L"  ▌", L"  ▌", L"  ▌", L"  ▌" },	/* 1 */
	{ L" ▀▌", L" ▄▌", L"▐  ", L"▐▄ " },	/* 2 */
	{ L" ▀▌", L" ▄▌", L"  ▌", L" ▄▌" },	/* 3 */
	{ L"▐ ▌", L"▐▄▌", L"  ▌", L"  ▌" },	/* 4 */
	{ L"▐▀ ", L"▐▄ ", L"  ▌", L" ▄▌" },	/* 5 */
	{ L"▐▀ ", L"▐▄ ", L"▐ ▌", L"▐▄▌" },	/* 6 */
	{ L" ▀▌", L"  ▌", L"  ▌", L"  ▌" },	/* 7 */
	{ L"▐▀▌", L"▐▄▌", L"▐ ▌", L"▐▄▌" },	/* 8 */
	{ L"▐▀▌", L"▐▄▌", L"  ▌", L" ▄▌" },	/* 9 */
};

static const wchar_t * const spaced_short[10][2] = {
	{ L"▐▔▌", L"▐▂▌" },	/* 0 */
	{ L"  ▌", L"  ▌" },	/* 1 */
	{ L" ⚌▌", L"▐▂ " },	/* 2 */
	{ L" ⚌▌", L" ▂▌" },	/* 3 */
	{ L"▐▂▌", L"  ▌" },	/* 4 */
	{ L"▐⚌ ", L" ▂▌" },	/* 5 */
	{ L"▐⚌ ", L"▐▂▌" },	/* 6 */
	{ L" ▔▌", L"  ▌" },	/* 7 */
	{ L"▐⚌▌", L"▐▂▌" },	/* 8 */
	{ L"▐⚌▌", L" ▂▌" },	/* 9 */
};

const wchar_t *big_digit(wchar_t c, int height, int row)
{
	const wchar_t *found = c ? wcschr(characters, c) : NULL;

	if (!found || height < BIG_LEAST_ROWS || height > BIG_MOST_ROWS)
		return NULL;

	return forms[height][found - characters][row];
}

const wchar_t *big_digit_spaced(wchar_t c, int height, int row)
{
	if (c < '0' || c > '9')
		return big_digit(c, height, row);
	if (height == 4)
		return spaced_tall[c - '0'][row];

	return height == 2 ? spaced_short[c - '0'][row] : NULL;
}
