// SPDX-License-Identifier: GPL-2.0-only
/* Finds panels, and reads and writes their attributes. */

#include <fcntl.h>
#include <linux/netlink.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include "panel/attribute.h"
#include "panel/panel.h"
#include "util/file.h"
#include "util/loop.h"
#include "util/match.h"

#define LAST_NUMBER	9999
#define MESSAGE_BYTES	4096	/* the longest message, with its final newline */

static struct panel *panel_new(const char *path)
{
	g_autofree char *link = g_build_filename(path, "device", NULL);
	struct panel *panel = g_new0(struct panel, 1);
	struct stat info;

	panel->path = g_strdup(path);
	panel->name = g_path_get_basename(path);
	panel->device = realpath(link, NULL) ?: g_steal_pointer(&link);
	panel->graphics = panel_has(panel, "mode");
	panel->binding = stat(path, &info) ? 0 : info.st_ino;

	return panel;
}

bool panel_is_bound(const struct panel *panel)
{
	struct stat info;

	return !stat(panel->path, &info) && info.st_ino == panel->binding;
}

bool panel_find_again(struct panel *panel)
{
	g_auto(GStrv) paths = find_paths(panel->device, "st7920/lcd*");
	g_autofree char *path = *paths ? g_build_filename(CLASS_PATH, basename(*paths), NULL) :
					 NULL;
	g_autoptr(Panel) found = path ? panel_new(path) : NULL;
	struct panel old = *panel;

	/* Count the panel as missing until its sysfs files appear, a moment after its folder. */
	if (!found || !panel_has(found, "refresh"))
		return false;

	*panel = *found;
	*found = old;

	return true;
}

int panel_open_uevents(void)
{
	struct sockaddr_nl kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	g_auto(descriptor) fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK,
				       NETLINK_KOBJECT_UEVENT);

	return bind(fd, (struct sockaddr *)&kernel, sizeof(kernel)) ? -1 : g_steal_fd(&fd);
}

/* A uevent starts with what has happened, and to which device. */
bool panel_read_uevent(const struct panel *panel, int watch)
{
	g_autofree char *own = g_strconcat(panel->device + strlen("/sys"), "/st7920/", NULL);
	char event[512] = "";

	/* Return true on a read error too: events were lost, and any may have been for @panel. */
	return read(watch, event, sizeof(event) - 1) < 0 || strstr(event, own);
}

void panel_free(struct panel *panel)
{
	g_free(panel->path);
	g_free(panel->name);
	g_free(panel->device);
	g_free(panel);
}

GPtrArray *panel_list(const char *name, GError **error)
{
	g_autofree char *pattern = NULL;
	g_auto(GStrv) paths = NULL, lent = NULL;
	GPtrArray *panels;
	gint64 number = 0;

	if (name && g_str_has_prefix(name, "lcd"))
		name += strlen("lcd");
	if (name && !g_ascii_string_to_signed(name, 10, 0, LAST_NUMBER, &number, NULL))
		return fail_as(error, CTL_USAGE, "the panel must be from 0 to %d, not '%s'",
			       LAST_NUMBER, name);

	pattern = name ? g_strdup_printf("lcd%d", (int)number) : g_strdup("lcd*");
	paths = find_paths(CLASS_PATH, pattern);
	lent = find_paths(LOANS_PATH, pattern);
	if (!*paths && *lent)
		return fail(error, "%s is lent to a program; see 'st7920ctl doctor'",
			    basename(*lent));
	if (!*paths && name)
		return fail(error, "there is no panel %s; 'st7920ctl list' shows the panels",
			    pattern);
	if (!*paths)
		return fail(error, "there is no panel; run 'st7920ctl doctor' to find out why");

	panels = g_ptr_array_new_with_free_func((GDestroyNotify)panel_free);
	for (char **path = paths; *path; path++)
		g_ptr_array_add(panels, panel_new(*path));

	return panels;
}

struct panel *panel_open(const char *name, GError **error)
{
	g_autoptr(GPtrArray) panels = panel_list(name, error);

	return panels ? g_ptr_array_steal_index(panels, 0) : NULL;
}

bool panel_has(const struct panel *panel, const char *attribute)
{
	g_autofree char *path = g_build_filename(panel->path, attribute, NULL);

	return !access(path, F_OK);
}

char *panel_read(const struct panel *panel, const char *attribute)
{
	return read_file(panel->path, attribute);
}

int panel_number(const struct panel *panel, const char *attribute, GError **error)
{
	return attribute_number(panel->path, attribute, error);
}

bool panel_grid(const struct panel *panel, int *columns, int *rows, GError **error)
{
	*columns = panel_number(panel, "columns", error);
	*rows = *columns < 0 ? -1 : panel_number(panel, "rows", error);

	return *rows >= 0;
}

bool panel_pixels(const struct panel *panel, int *width, int *height)
{
	g_auto(GStrv) connectors = find_paths(panel->device, "drm/card*/card*");
	g_autofree char *modes = *connectors ? read_file(*connectors, "modes") : NULL;

	if (!modes)
		return false;

	*strchrnul(modes, '\n') = '\0';

	return parse_size(modes, width, height);
}

char *panel_variable(const struct panel *panel, const char *name)
{
	g_autofree char *uevent = panel_read(panel, "uevent");
	g_auto(GStrv) variables = g_strsplit(uevent ?: "", "\n", 0);

	return g_strdup(g_environ_getenv(variables, name) ?: "?");
}

int panel_property(const struct panel *panel, const char *name, int otherwise)
{
	g_autofree char *node = g_build_filename(panel->device, "of_node", NULL);

	return read_cell(node, name, otherwise);
}

bool panel_write(const struct panel *panel, const char *attribute, const char *value,
		 GError **error)
{
	return attribute_write(panel->path, attribute, value, error);
}

bool panel_write_row(const struct panel *panel, int row, const char *text, GError **error)
{
	g_autofree char *attribute = g_strdup_printf("line%d", row);

	return panel_write(panel, attribute, text, error);
}

bool panel_needs(const struct panel *panel, const char *attribute, GError **error)
{
	return panel_has(panel, attribute) ||
	       fail(error, "%s has no '%s': the kernel module is older than this program; reboot",
		    panel->name, attribute);
}

bool panel_needs_graphics(const struct panel *panel, GError **error)
{
	return panel->graphics ||
	       fail(error, "%s is a character LCD, which shows only text; use %s", panel->name,
		    "'st7920ctl text'");
}

bool panel_message(const struct panel *panel, const char *text, int ms, GError **error)
{
	g_autofree char *timed = g_strdup_printf("%d %s", ms, text);

	/* Refuse a long message here, as the driver would show its start and refuse the rest. */
	if (strlen(text) >= MESSAGE_BYTES)
		return fail(error, "a message takes up to %d bytes; shorten the text",
			    MESSAGE_BYTES);

	return panel_needs(panel, "message_for", error) &&
	       panel_write(panel, "message_for", timed, error);
}

bool panel_has_text(const struct panel *panel)
{
	g_autofree char *text = panel_read(panel, "text");

	return text && *text;
}

bool panel_erase_text(const struct panel *panel, GError **error)
{
	g_auto(descriptor) fd = attribute_open(panel->path, "text", error);

	return fd >= 0 && attribute_append(panel->path, "text", fd, "\f", error);
}

bool panel_sync(const struct panel *panel, GError **error)
{
	/* Do not wait for the panel once a signal has come, as its bus may hang. */
	if (loop_signal())
		return fail_as(error, CTL_INTERRUPTED, "interrupted");

	return (!panel_has(panel, "sync") && panel_has(panel, "text")) ||
	       panel_write(panel, "sync", "1", error);
}

static char *find_node(const struct panel *panel, const char *pattern, const char *folder)
{
	g_auto(GStrv) paths = find_paths(panel->device, pattern);

	return *paths ? g_build_filename(folder, basename(*paths), NULL) : NULL;
}

char *panel_framebuffer(const struct panel *panel)
{
	return find_node(panel, "graphics/fb*", "/dev");
}

char *panel_card(const struct panel *panel)
{
	return find_node(panel, "drm/card*", "/dev/dri");
}
