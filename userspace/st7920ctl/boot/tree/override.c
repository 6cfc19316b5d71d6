// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parameters of Raspberry Pi's overlays and base trees. Each is a property of __overrides__
 * that lists targets: a phandle, and a string that says what to change in that node.
 *
 * The test board's dtparam uses this file too, so it needs nothing but libfdt.
 */

#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot/tree/override.h"

#define TEXT_SIZE	256
#define MALFORMED	"the overlay describes it wrongly"

/* The characters after a property's name that mark it as an integer of 1, 2, 4 or 8 bytes. */
static const char integers[] = ".;:#";

struct cursor {
	const char *at, *end;
};

struct target {
	uint32_t phandle;	/* 0 if @name lists fragments to switch */
	char name[TEXT_SIZE];
	char mark;		/* the property's type; NUL for a string */
	unsigned long offset;
	char value[TEXT_SIZE];
	bool fixed;		/* @value comes from the overlay, not from the user */
	bool looked_up, unknown;
};

static bool is_among(const char *word, const char *words)
{
	char spaced[TEXT_SIZE + 2];

	snprintf(spaced, sizeof(spaced), " %s ", word);

	return strstr(words, spaced);
}

bool override_number(const char *value, uint64_t *number)
{
	char *end;

	*number = strtoull(value, &end, 0);
	if (!*end)
		return true;

	*number = !strcmp(value, "up") ? 2 : is_among(value, " y yes on true down ");

	return *number || is_among(value, " n no off false ");
}

/* Copy text from @list up to a NUL or one of @stops. Return the byte that ended it, or -1. */
static int take_text(struct cursor *list, const char *stops, char *text)
{
	for (size_t len = 0; list->at < list->end && len < TEXT_SIZE; len++) {
		text[len] = *list->at++;
		if (strchr(stops, text[len])) {
			text[len] = '\0';
			return list->at[-1];
		}
	}

	return -1;
}

static bool take_cell(struct cursor *list, uint32_t *cell, char *text)
{
	if (list->end - list->at < (int)sizeof(*cell))
		return false;

	*cell = fdt32_ld((const void *)list->at);
	list->at += sizeof(*cell);
	if (text)
		snprintf(text, TEXT_SIZE, "%u", *cell);

	return true;
}

/*
 * An overlay's parameter may translate its value through a table, {KEY=RESULT,...}. Copy one RESULT
 * from @list to @result. Return the delimiter that ends it (',', '}' or NUL), or -1 if it is
 * malformed.
 */
static int take_result(struct cursor *list, char *result)
{
	char rest[TEXT_SIZE];
	uint32_t cell;

	if (list->at == list->end || (*list->at && *list->at != '\''))
		return take_text(list, ",}", result);

	if (*list->at++)
		return take_text(list, "'", result) == '\'' ? take_text(list, ",}", rest) : -1;

	/* In a lookup table, KEY= and a NUL are followed by the key's 32-bit result, if any. */
	if (list->at == list->end) {
		*result = '\0';
		return 0;
	}

	return !take_cell(list, &cell, result) ? -1 : list->at < list->end ? ',' : 0;
}

/*
 * Translate @target->value through the table {KEY=RESULT,KEY,=RESULT} at @list. A KEY alone keeps
 * the value as it is, and an empty KEY matches all other values.
 */
static bool look_up(struct cursor *list, struct target *target)
{
	char key[TEXT_SIZE], result[TEXT_SIZE], given[TEXT_SIZE];
	bool exact = false;
	int stop;

	memcpy(given, target->value, TEXT_SIZE);
	target->looked_up = true;
	target->unknown = true;
	do {
		memcpy(result, given, TEXT_SIZE);
		stop = take_text(list, "=,}", key);
		if (stop < 0 || (stop != '=' && stop != ',' && !*key))
			break;
		if (stop == '=')
			stop = take_result(list, result);

		if (stop >= 0 && (*key ? !exact && !strcmp(key, given) : target->unknown)) {
			memcpy(target->value, result, TEXT_SIZE);
			target->unknown = false;
			exact = *key;
		}
	} while (stop == ',');

	return stop == '}' ? !take_text(list, "", key) : !stop;
}

static bool take_target(struct cursor *list, const char *value, struct target *target)
{
	char *mark;
	uint32_t cell;
	int stop;

	*target = (struct target){ 0 };
	snprintf(target->value, TEXT_SIZE, "%s", value);
	if (!take_cell(list, &target->phandle, NULL))
		return false;

	stop = take_text(list, target->phandle ? "={" : "", target->name);
	if (stop < 0 || !target->phandle)
		return !stop;

	mark = strpbrk(target->name, ".;:#?![");
	if (mark) {
		target->mark = *mark;
		target->offset = strtoul(mark + 1, NULL, 10);
		*mark = '\0';
	}

	if (stop != '=')
		return !stop || look_up(list, target);

	target->fixed = true;
	if (take_text(list, "", target->value))
		return false;
	if (*target->value || target->mark == '[')
		return true;

	/*
	 * If a target's string in __overrides__ ends at "=", its fixed value comes after the
	 * string's NUL: a 32-bit cell or a node path.
	 */
	if (target->mark)
		return take_cell(list, &cell, target->value);

	return list->at == list->end || !take_text(list, "", target->value);
}

static const char *find_list(const void *fdt, const char *word, int *len)
{
	return fdt_getprop_namelen(fdt, fdt_subnode_offset(fdt, 0, "__overrides__"), word,
				   (int)strcspn(word, "="), len);
}

enum override_kind override_kind(const void *fdt, const char *name)
{
	enum override_kind kind = OVERRIDE_SWITCH;
	struct cursor list;
	struct target target;
	int len;

	list.at = find_list(fdt, name, &len);
	if (!list.at)
		return OVERRIDE_ABSENT;

	for (list.end = list.at + len; take_target(&list, "", &target);) {
		if (!target.phandle || target.fixed || target.mark == '?' || target.mark == '!')
			continue;
		if (target.mark && target.mark != '[' && !target.looked_up)
			return OVERRIDE_NUMBER;
		kind = OVERRIDE_TEXT;
	}

	return kind;
}

/* Switch fragments: +N turns fragment N on, -N off, =N as the value says, and !N the other way. */
static const char *switch_fragments(void *fdt, const struct target *target)
{
	static const char * const names[] = { "__dormant__", "__overlay__" };
	uint64_t number;
	bool set = !override_number(target->value, &number) || number;
	char *end;

	for (const char *at = target->name; *at; at = end) {
		bool on = *at == '+' || (*at == '=' && set) || (*at == '!' && !set);
		unsigned long which = strtoul(at + 1, &end, 0);
		int node = -1;

		for (const char *joint = "@-"; *joint && node < 0; joint++) {
			char name[32];

			snprintf(name, sizeof(name), "fragment%c%lu", *joint, which);
			node = fdt_subnode_offset(fdt, 0, name);
		}
		if (node < 0 || !strchr("+-=!", *at))
			return MALFORMED;

		node = fdt_subnode_offset(fdt, node, names[!on]);
		if (node >= 0)
			fdt_set_name(fdt, node, names[on]);
	}

	return NULL;
}

/* Rename a node, but only once the tree has no fixups, as those find nodes by their paths. */
static int rename_node(void *fdt, int node, const char *name)
{
	if (fdt_subnode_offset(fdt, 0, "__fixups__") >= 0 ||
	    fdt_subnode_offset(fdt, 0, "__local_fixups__") >= 0)
		return 0;

	return fdt_set_name(fdt, node, name);
}

static int set_string(void *fdt, int node, const char *name, const char *value)
{
	if (!strcmp(name, "name"))
		return rename_node(fdt, node, value);

	if (!strcmp(name, "status") && is_among(value, " y yes on true enable 1 "))
		value = "okay";
	else if (!strcmp(name, "status") && is_among(value, " n no off false 0 "))
		value = "disabled";

	return fdt_setprop_string(fdt, node, name, value);
}

static int set_bytes(void *fdt, int node, const char *name, const char *value)
{
	unsigned char bytes[TEXT_SIZE];
	int count = 0, used;

	for (; sscanf(value += strspn(value, ": "), "%2hhx%n", &bytes[count], &used) == 1; count++)
		value += used;

	return fdt_setprop(fdt, node, name, bytes, count);
}

/*
 * Write an integer into a property, which grows as needed. "reg" never grows, as it may stand only
 * for the address in the node's name.
 */
static int set_integer(void *fdt, int node, const struct target *target, uint64_t number)
{
	int size = 1 << (strchr(integers, target->mark) - integers), len, ret = 0;
	bool is_reg = !strcmp(target->name, "reg");
	const char *old = fdt_get_name(fdt, node, NULL);
	unsigned char *bytes;
	char name[TEXT_SIZE];

	if (target->offset > 4096)
		return -FDT_ERR_BADVALUE;

	if (is_reg && !target->offset && old && strchr(old, '@')) {
		snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old,
			 (uint32_t)number);
		ret = rename_node(fdt, node, name);
	}

	while (!ret && (!(bytes = fdt_getprop_w(fdt, node, target->name, &len)) ||
			len < (int)target->offset + size)) {
		if (is_reg)
			return 0;
		ret = fdt_appendprop(fdt, node, target->name, "", 1);
	}

	for (; !ret && size--; number >>= 8)
		bytes[target->offset + size] = (unsigned char)number;

	return ret;
}

static const char *set_property(void *fdt, int node, const struct target *target)
{
	uint64_t number;
	int ret = 0;

	if (!target->mark)
		ret = set_string(fdt, node, target->name, target->value);
	else if (target->mark == '[')
		ret = set_bytes(fdt, node, target->name, target->value);
	else if (!override_number(target->value, &number))
		return "its value is not a number";
	else if (strchr(integers, target->mark))
		ret = set_integer(fdt, node, target, number);
	else if (!number == (target->mark == '!'))
		ret = fdt_setprop(fdt, node, target->name, "", 0);
	else
		fdt_delprop(fdt, node, target->name);

	return ret ? MALFORMED : NULL;
}

const char *override_apply(void *fdt, const char *word, override_callback *written, void *data)
{
	const char *value = strchr(word, '='), *problem = NULL;
	struct cursor list;
	char *copy;
	int len;

	list.at = find_list(fdt, word, &len);
	if (!list.at)
		return "there is no such parameter";

	/* Copy the parameter's property out of the tree, where it moves as the tree changes. */
	copy = malloc(len + 1);
	if (!copy)
		return "there is no memory left";
	list = (struct cursor){ memcpy(copy, list.at, len), copy + len };

	while (!problem && list.at < list.end) {
		struct target target;
		int node;

		if (!take_target(&list, value ? value + 1 : "true", &target)) {
			problem = MALFORMED;
		} else if (target.unknown) {
			problem = "it cannot have that value";
		} else if (!target.phandle) {
			problem = switch_fragments(fdt, &target);
		} else {
			node = fdt_node_offset_by_phandle(fdt, target.phandle);
			problem = node < 0 ? MALFORMED : set_property(fdt, node, &target);
			if (!problem && written)
				written(fdt, node, target.name, data);
		}
	}
	free(copy);

	return problem;
}
