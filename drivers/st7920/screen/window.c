// SPDX-License-Identifier: GPL-2.0-only
/* The windows that programs open: each shows what is written to its file, until that is closed. */

#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/sched/task.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

/* A write of just this, before any other, makes a window a dialog. */
#define DIALOG_MODE	"\033[?7920h"

struct st7920_file_window {
	struct st7920_window window;
	unsigned int index;		/* its place in &st7920_screen.files */
	struct pid *opener;
	char name[TASK_COMM_LEN];	/* of the opener, kept in case that process ends */
	u8 dots[];
};

static struct st7920_file_window *to_file_window(struct st7920_window *window)
{
	return container_of(window, struct st7920_file_window, window);
}

static void st7920_window_free(struct st7920_file_window *file)
{
	st7920_writers_forget(&file->window.scene.text.writers);
	put_pid(file->opener);
	kfree(file);
}

struct st7920_window *st7920_window_open(struct st7920_screen *screen, bool idle)
{
	size_t dots = DIV_ROUND_UP(screen->shape.width, 8) * screen->shape.height;
	struct st7920_file_window *file __free(kfree) =
		kzalloc(struct_size(file, dots, dots), GFP_KERNEL);

	if (!file)
		return ERR_PTR(-ENOMEM);

	get_task_comm(file->name, current->group_leader);

	guard(mutex)(&screen->lock);

	while (screen->files[file->index])
		if (++file->index == ST7920_MAX_WINDOWS)
			return ERR_PTR(-EBUSY);

	st7920_stack_init_window(screen, &file->window, idle ? ST7920_IDLE_WINDOW : ST7920_WINDOW,
				 file->dots);
	file->opener = get_pid(task_tgid(current));
	screen->files[file->index] = file;

	return &no_free_ptr(file)->window;
}

void st7920_window_close(struct st7920_screen *screen, struct st7920_window *window)
{
	struct st7920_file_window *file = to_file_window(window);

	scoped_guard(mutex, &screen->lock) {
		screen->files[file->index] = NULL;
		st7920_stack_remove(screen, window);
		if (window->dialog && window->log.state == ST7920_SHOWN)
			st7920_screen_wait(screen);
		st7920_screen_redraw(screen);
	}
	st7920_window_free(file);
}

void st7920_window_free_all(struct st7920_screen *screen)
{
	unsigned int i;

	for (i = 0; i < ST7920_MAX_WINDOWS; i++)
		if (screen->files[i])
			st7920_window_free(screen->files[i]);
}

static int st7920_window_render(struct st7920_screen *screen, void *window)
{
	st7920_stack_render_window(screen, window);

	return 0;
}

int st7920_window_write(struct st7920_screen *screen, struct st7920_window *window,
			struct device *node, const char *bytes, size_t len)
{
	const struct st7920_write write = st7920_window_text(bytes, len);
	int ret;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	if (list_empty(&window->link) && len == strlen(DIALOG_MODE) &&
	    !memcmp(bytes, DIALOG_MODE, len)) {
		window->dialog = true;
		return 0;
	}

	if (!st7920_scene_take_pbm(&window->scene, bytes, len)) {
		ret = st7920_scene_write(screen, &window->scene, node, &write);
		if (ret <= 0)
			return ret;

		st7920_scene_show_text(&window->scene);
		st7920_with_fonts(screen, node, st7920_window_render, window);
	}

	if (list_empty(&window->link))
		st7920_stack_add(screen, window);
	st7920_stack_render(screen, false);
	st7920_screen_show(screen);

	return 0;
}

size_t st7920_window_read(struct st7920_screen *screen, struct st7920_window *window, char *buf,
			  size_t count)
{
	guard(mutex)(&screen->lock);

	return st7920_log_read(&window->log, buf, count);
}

bool st7920_window_is_readable(struct st7920_screen *screen, struct st7920_window *window)
{
	guard(mutex)(&screen->lock);

	return window->log.count;
}

void st7920_window_set_readers(struct st7920_screen *screen, struct wait_queue_head *readers)
{
	guard(mutex)(&screen->lock);

	screen->readers = readers;
}

/* Read the opener's name again: for "program > window", a shell opens the file before the exec. */
static void st7920_window_update_name(struct st7920_file_window *file)
{
	struct task_struct *task = get_pid_task(file->opener, PIDTYPE_PID);

	if (task) {
		get_task_comm(file->name, task);
		put_task_struct(task);
	}
	strreplace(file->name, '\n', ' ');
}

ssize_t st7920_window_list(struct st7920_screen *screen, char *buf)
{
	struct st7920_file_window *file;
	struct st7920_window *window;
	int len = 0;

	guard(mutex)(&screen->lock);

	list_for_each_entry(window, &screen->stack, link) {
		if (window->depth < ST7920_WINDOW)
			continue;

		file = to_file_window(window);
		st7920_window_update_name(file);
		len += sysfs_emit_at(buf, len, "%d %s%s\n", pid_vnr(file->opener), file->name,
				     window->depth == ST7920_IDLE_WINDOW ? " idle" : "");
	}

	return len;
}
