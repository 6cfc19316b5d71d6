// SPDX-License-Identifier: GPL-2.0-only
/*
 * Wires the model of a panel to the registers of an emulated Raspberry Pi, as
 * QEMU's trace "memory_region_ops_write" has them, and reports in KTAP.
 *
 * The serial console is in the same trace. So when the guest prints what the
 * glass should show, the model has seen just what was sent until then.
 *
 * Usage: replay NAME st7920|st7066 WIDTH HEIGHT RS RW E [DATA...] < trace
 * The last operands are GPIOs; RW is -1 if it is tied low.
 */

#include <err.h>

#include "glass.h"
#include "model.h"

#define GPFSEL0		0x3f200000
#define GPSET0		0x3f20001c
#define GPCLR0		0x3f200028
#define UART_DR		0x3f201000
#define SPI_CS		0x3f204000
#define SPI_FIFO	0x3f204004

#define FSEL_OUTPUT	1
#define FSEL_ALT0	4
#define SPI_CS_MODE	0x0c
#define SPI_CS_TA	0x80
#define GPIO_CE1	7
#define GPIO_CE0	8
#define GPIO_MOSI	10
#define GPIO_SCLK	11

/* The trace has no time. This is longer than any pulse has to be, and the chip is never busy. */
#define TICK_NS		2000

static struct sim_panel panel;
static const char *name;
static u64 now = 1000 * NSEC_PER_MSEC;

static u8 functions[32];
static u32 outputs, latch, spi_control;

static void verdict(bool holds, const char *what)
{
	printf("%sok 1 %s: %s\n", holds ? "" : "not ", name, what);
}

static void write_functions(unsigned int first, u32 value)
{
	u32 before = outputs;

	for (unsigned int line = first; line < first + 10 && line < 32; line++, value >>= 3) {
		functions[line] = value & 7;
		outputs = (outputs & ~BIT(line)) | (functions[line] == FSEL_OUTPUT ? BIT(line) : 0);
	}

	sim_set_lines(&panel, before & ~outputs, 0, false, now);
	sim_set_lines(&panel, outputs & ~before, latch, true, now);
}

static void write_spi(u8 byte)
{
	u32 other = BIT(panel.line[PIN_RS] == GPIO_CE0 ? GPIO_CE1 : GPIO_CE0);

	if (functions[GPIO_MOSI] != FSEL_ALT0 || functions[GPIO_SCLK] != FSEL_ALT0)
		sim_breach(&panel, "MOSI and SCLK do not reach their pins");
	if (!(spi_control & SPI_CS_TA) || (spi_control & SPI_CS_MODE))
		sim_breach(&panel, "SPI0's control register is %#x", spi_control);
	if (!(outputs & BIT(panel.line[PIN_RS])))
		sim_breach(&panel, "CS is not driven");
	if (outputs & other & ~latch)
		sim_breach(&panel, "the device on the other chip select is selected");

	for (int bit = 7; bit >= 0; bit--, now += TICK_NS)
		sim_serial_clock(&panel, byte >> bit & 1, now);
}

static void compare(const struct glass *expected, const char *scene)
{
	struct glass glass;
	char path[1024];

	glass_render(&glass, &panel.state, false);
	verdict(!memcmp(glass.dot, expected->dot, sizeof(glass.dot)), scene);

	snprintf(path, sizeof(path), "%s/%s-%s.png", getenv("PICTURES") ?: "", name, scene);
	if (getenv("PICTURES"))
		glass_save_png(&glass, panel.state.backlight, path);
}

static void finish(void)
{
	if (panel.state.breaches)
		printf("# the first breach: %s\n", panel.state.first_breach);
	verdict(!panel.state.breaches, "no breach of the protocol");
	if (panel.serial)
		verdict(!panel.level[PIN_RS], "CS is high for each byte, and low at rest");
}

/* The guest's lines are "@row Y HEX" for each row of a scene, "@scene NAME", and "@end". */
static void write_console(char c)
{
	static char line[256], word[128];
	static struct glass expected;
	static size_t len;
	const char *mark;
	unsigned int y;

	if (c != '\n' && len < sizeof(line) - 1) {
		line[len++] = c;
		return;
	}

	line[len] = '\0';
	len = 0;
	mark = strchrnul(line, '@');

	if (sscanf(mark, "@row %u %80[0-9a-f]", &y, word) == 2 && y < GLASS_HEIGHT) {
		for (size_t x = 0; word[x / 4]; x++)
			expected.dot[y][x] = strtol((char []){ word[x / 4], 0 }, NULL, 16) >>
					     (3 - x % 4) & 1;
	} else if (sscanf(mark, "@scene %100s", word) == 1) {
		compare(&expected, word);
		memset(&expected, 0, sizeof(expected));
	} else if (!strncmp(mark, "@end", 4)) {
		finish();
		exit(0);
	}
}

static void write_register(u32 address, u32 value)
{
	if (address >= GPFSEL0 && address < GPFSEL0 + 16) {
		write_functions((address - GPFSEL0) / 4 * 10, value);
	} else if (address == GPSET0 || address == GPCLR0) {
		latch = address == GPSET0 ? latch | value : latch & ~value;
		sim_set_lines(&panel, value & outputs, latch, true, now);
	} else if (address == SPI_CS) {
		spi_control = value;
	} else if (address == SPI_FIFO) {
		write_spi(value);
	} else if (address == UART_DR) {
		write_console((char)value);
	} else {
		return;
	}

	now += TICK_NS;
}

static u32 number(const char *text)
{
	return strtol(text, NULL, 10);
}

int main(int argc, char **argv)
{
	unsigned int address, value;
	char line[512];

	if (argc != 8 && argc != 12 && argc != 16)
		errx(2, "usage: replay NAME st7920|st7066 WIDTH HEIGHT RS RW E [DATA...] < trace");

	name = argv[1];
	panel.state.controller = strcmp(argv[2], "st7066") ? SIM_ST7920_GB : SIM_ST7066;
	panel.state.width = number(argv[3]);
	panel.state.height = number(argv[4]);
	panel.serial = argc == 8;

	memset(panel.line, 0xff, sizeof(panel.line));
	for (int i = 0; i < 3; i++)
		panel.line[PIN_RS + i] = number(argv[5 + i]);
	for (int i = 8; i < argc; i++)
		panel.line[8 + i - argc] = number(argv[i]);
	sim_connect(&panel, 0);

	while (fgets(line, sizeof(line), stdin))
		if (sscanf(strstr(line, " addr ") ?: "", " addr %x value %x", &address, &value) ==
		    2)
			write_register(address, value);

	verdict(false, "the guest finishes its job");

	return 0;
}
