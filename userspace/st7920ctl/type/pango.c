// SPDX-License-Identifier: GPL-2.0-only
/* Loads Pango, and with it fontconfig, FreeType and HarfBuzz. */

#include <dlfcn.h>

#include "type/pango.h"

#define LIBRARY	"libpangoft2-1.0.so.0"
#define PACKAGE	"libpangoft2-1.0-0"

#define LOOK_UP(name)	.name = look_up(library, #name, &problem),

struct pango_library lib;

static void *look_up(void *library, const char *name, const char **problem)
{
	void *found = dlsym(library, name);

	*problem = found ? *problem : name;

	return found;
}

bool load_pango(GError **error)
{
	void *library = dlopen(LIBRARY, RTLD_LAZY);
	const char *problem = library ? NULL : dlerror();

	if (library)
		lib = (struct pango_library){ PANGO_FUNCTIONS(LOOK_UP) };

	return !problem ||
	       fail(error, "cannot load Pango (%s); run: sudo apt install " PACKAGE, problem);
}
