// SPDX-License-Identifier: GPL-2.0-only
/* A monitor that is plugged in late: a plain framebuffer, while the parameter "monitor" is 1. */

#include <linux/fb.h>
#include <linux/module.h>

#define WIDTH	320
#define HEIGHT	200

static int sim_monitor_set_colour(unsigned int index, unsigned int red, unsigned int green,
				  unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	return 0;
}

static const struct fb_ops sim_monitor_ops = {
	.owner = THIS_MODULE,
	__FB_DEFAULT_SYSMEM_OPS_RDWR,
	__FB_DEFAULT_SYSMEM_OPS_DRAW,
	.fb_setcolreg = sim_monitor_set_colour,
};

static int sim_monitor_plug(const char *text, const struct kernel_param *param)
{
	static u8 pixels[WIDTH * HEIGHT];
	static struct fb_info *info;
	bool plugged;

	if (kstrtobool(text, &plugged) || plugged == !!info)
		return -EINVAL;

	if (!plugged) {
		unregister_framebuffer(info);
		framebuffer_release(info);
		info = NULL;
		return 0;
	}

	info = framebuffer_alloc(0, NULL);
	if (!info)
		return -ENOMEM;

	info->fbops = &sim_monitor_ops;
	info->flags = FBINFO_VIRTFB;
	info->screen_buffer = pixels;
	info->fix = (struct fb_fix_screeninfo){
		.id = "monitor", .smem_len = sizeof(pixels), .line_length = WIDTH,
		.visual = FB_VISUAL_PSEUDOCOLOR,
	};
	info->var = (struct fb_var_screeninfo){
		.xres = WIDTH, .yres = HEIGHT, .xres_virtual = WIDTH, .yres_virtual = HEIGHT,
		.bits_per_pixel = 8, .red.length = 8, .green.length = 8, .blue.length = 8,
	};

	return register_framebuffer(info);
}

module_param_call(monitor, sim_monitor_plug, NULL, NULL, 0200);
