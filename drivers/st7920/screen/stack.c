// SPDX-License-Identifier: GPL-2.0-only
/* Stacks the programs' windows and the message from front to back, and renders what shows. */

#include <linux/string.h>

#include "internal.h"

/* Return the window that fills the display, or NULL if the panel's own text and picture show. */
static struct st7920_window *st7920_stack_front(struct st7920_screen *screen)
{
	struct st7920_window *window;

	list_for_each_entry(window, &screen->stack, link) {
		if (window->boxed)
			continue;
		if (window->depth == ST7920_IDLE_WINDOW && !st7920_scene_is_empty(&screen->scene))
			break;

		return window;
	}

	return NULL;
}

void st7920_stack_add(struct st7920_screen *screen, struct st7920_window *window)
{
	struct st7920_window *front = st7920_stack_front(screen), *next;
	struct st7920_scene *seen = front ? &front->scene : &screen->scene;

	/* Copy the CGRAM assignments of what shows now, so that its letters need not be resent. */
	memcpy(window->scene.slots, seen->slots, sizeof(seen->slots));

	list_for_each_entry(next, &screen->stack, link) {
		if (next->depth >= window->depth) {
			list_add_tail(&window->link, &next->link);
			return;
		}
	}
	list_add_tail(&window->link, &screen->stack);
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
	struct st7920_window *front = st7920_stack_front(screen), *first;

	/* Render the panel's own text even if hidden, to keep its CGRAM slots and fonts current. */
	if (own_changed || !front)
		screen->scene.layout->render(&screen->scene, screen->wanted);
	if (front)
		st7920_stack_render_window(screen, front);

	first = list_first_entry_or_null(&screen->stack, struct st7920_window, link);
	if (first && first->boxed)
		st7920_stack_render_window(screen, first);
	screen->wanted->view.force_light = first && first->depth == ST7920_MESSAGE;
}
