/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_INSTRUCTIONS_H
#define ST7920_INSTRUCTIONS_H

/* The controllers' instructions and execution times, named as in the data sheets. */

#include <linux/bits.h>

/* The basic instruction set, which the ST7920 and the ST7066 share. */
#define DISPLAY_CLEAR		0x01
#define RETURN_HOME		0x02
#define ENTRY_MODE_SET		0x04
#define   ENTRY_ID		BIT(1)
#define DISPLAY_CONTROL		0x08
#define   DISPLAY_D		BIT(2)
#define   DISPLAY_C		BIT(1)
#define   DISPLAY_B		BIT(0)
#define CURSOR_DISPLAY_SHIFT	0x10
#define   SHIFT_SC		BIT(3)
#define   SHIFT_RL		BIT(2)
#define FUNCTION_SET		0x20
#define   FUNCTION_DL		BIT(4)
#define   FUNCTION_N		BIT(3)	/* ST7066 */
#define   FUNCTION_RE		BIT(2)	/* ST7920 */
#define   FUNCTION_G		BIT(1)	/* ST7920 */
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

/* The ST7920's extended instruction set. */
#define STANDBY			0x01
#define SCROLL_OR_RAM_SELECT	0x02
#define   SELECT_SR		BIT(0)
#define SET_SCROLL_ADDRESS	0x40
#define SET_GDRAM_ADDRESS	0x80

/* Waiting times: for each, the longest in the data sheets of the controllers and the panels. */
#define POWER_UP_US		40000
#define RESET_US		20
#define CLEAR_US		10000
#define HOME_US			4600

#endif
