// SPDX-License-Identifier: GPL-2.0-only
/* Stacks the programs' windows and the message from front to back, and renders what shows. */

#include <linux/string.h>
#include <linux/wait.h>

#include "internal.h"

/*
 * Return the window that fills the display, or NULL if the panel's own text and picture show.
 * Those in front of @depth are left out.
 */
static struct st7920_window *st7920_stack_front(struct st7920_screen *screen,
						enum st7920_depth depth)
{
	struct st7920_window *window;

	list_for_each_entry(window, &screen->stack, link) {
		if (window->boxed || window->depth < depth)
			continue;
		if (window->depth == ST7920_IDLE_WINDOW && !st7920_scene_is_empty(&screen->scene))
			break;

		return window;
	}

	return NULL;
}

void st7920_stack_init_window(struct st7920_screen *screen, struct st7920_window *window,
			      enum st7920_depth depth, u8 *dots)
{
	INIT_LIST_HEAD(&window->link);
	INIT_LIST_HEAD(&window->hold.link);
	window->depth = depth;
	st7920_scene_init(&window->scene, &screen->scene, dots);
}

void st7920_stack_add(struct st7920_screen *screen, struct st7920_window *window)
{
	struct st7920_window *front = st7920_stack_front(screen, ST7920_FAREWELL), *next;
	struct st7920_scene *seen = front ? &front->scene : &screen->scene;

	/* Copy the CGRAM assignments of what shows now, so that its letters need not be resent. */
	memcpy(window->scene.slots, seen->slots, sizeof(seen->slots));

	if (window->depth == ST7920_MESSAGE)
		st7920_holds_set(&screen->holds, &window->hold, ST7920_HOLD_ALWAYS_ON);
	else if (window->dialog)
		st7920_holds_set(&screen->holds, &window->hold, ST7920_HOLD_ON);
	if (window->depth != ST7920_IDLE_WINDOW)
		screen->waiting = false;

	list_for_each_entry(next, &screen->stack, link) {
		if (next->depth >= window->depth) {
			list_add_tail(&window->link, &next->link);
			return;
		}
	}
	list_add_tail(&window->link, &screen->stack);
}

void st7920_stack_remove(struct st7920_screen *screen, struct st7920_window *window)
{
	list_del(&window->link);
	st7920_holds_end(&screen->holds, &window->hold);
}

/* Tell each window whether it shows. @front fills the display, and @first may be a box over it. */
static void st7920_stack_report(struct st7920_screen *screen, struct st7920_window *front,
				const struct st7920_window *first)
{
	enum st7920_window_state state;
	struct st7920_window *window;

	if (front && front->depth == ST7920_MESSAGE)
		front = st7920_stack_front(screen, ST7920_WINDOW);

	/* A dialog that is back in front takes the knob, so it has to be seen at once. */
	if (front && front->dialog)
		screen->waiting = false;

	list_for_each_entry(window, &screen->stack, link) {
		state = window == first ? ST7920_SHOWN : ST7920_COVERED;
		if (st7920_log_note(&window->log, window == front ? state : ST7920_HIDDEN) &&
		    screen->readers)
			wake_up_interruptible(screen->readers);
	}
}

void st7920_stack_render_window(struct st7920_screen *screen, struct st7920_window *window)
{
	struct st7920_scene *scene = &window->scene;

	if (window->boxed)
		scene->layout->box(scene, screen->wanted);
	else
		scene->layout->render(scene, screen->wanted);
}

void st7920_stack_render(struct st7920_screen *screen, bool own_changed)
{
	struct st7920_window *front = st7920_stack_front(screen, ST7920_FAREWELL), *first;

	/* Render the panel's own text even if hidden, to keep its CGRAM slots and fonts current. */
	if (own_changed || !front)
		screen->scene.layout->render(&screen->scene, screen->wanted);
	if (front)
		st7920_stack_render_window(screen, front);

	first = list_first_entry_or_null(&screen->stack, struct st7920_window, link);
	if (first && first->boxed)
		st7920_stack_render_window(screen, first);

	screen->wanted->view.light = st7920_holds_light(&screen->holds);
	st7920_stack_report(screen, front, first);
}
