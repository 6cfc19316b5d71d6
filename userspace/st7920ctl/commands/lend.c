// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl lend: runs a program that drives the panel itself. */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "commands/cli/options.h"
#include "commands/commands.h"
#include "panel/loan.h"
#include "util/file.h"

/* As a shell has them. */
#define EXIT_CANNOT_RUN		126
#define EXIT_NOT_FOUND		127

/* How long the processes that the command leaves behind get to end. */
static const struct timespec patience = { .tv_sec = 2 };

static sigset_t blocked, before;

/* From here on no signal ends this process, as it must take the panel back. Ctrl-Z still works. */
static void block_signals(void)
{
	sigfillset(&blocked);
	sigdelset(&blocked, SIGTSTP);
	sigdelset(&blocked, SIGTTIN);
	sigdelset(&blocked, SIGTTOU);
	sigprocmask(SIG_BLOCK, &blocked, &before);
	signal(SIGCHLD, SIG_DFL);
}

/* Use fork(), as GLib's functions would undo a nohup. */
static pid_t start(char **command)
{
	pid_t child = fork();

	if (child)
		return child;

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	sigprocmask(SIG_SETMASK, &before, NULL);
	execvp(*command, command);
	warn("%s", *command);
	_exit(EXIT_CANNOT_RUN);
}

/* Wait for @child, and return its status. Pass signals on, but for those from a terminal. */
static int wait_for(pid_t child)
{
	siginfo_t info;
	int status;

	for (;;) {
		pid_t ended = waitpid(-1, &status, WNOHANG);

		if (ended == child)
			return status;
		if (ended > 0 || sigwaitinfo(&blocked, &info) < 0 || info.si_signo == SIGCHLD)
			continue;
		if (info.si_code != SI_KERNEL || info.si_signo == SIGHUP)
			kill(child, info.si_signo);
	}
}

/* Wait for the processes that the command has left behind, and tell whether all have ended. */
static bool wait_for_orphans(void)
{
	pid_t ended;

	while ((ended = waitpid(-1, NULL, WNOHANG)) >= 0)
		if (!ended && sigtimedwait(&blocked, NULL, &patience) < 0)
			return false;

	return true;
}

static void end_orphans(void)
{
	g_autofree char *mine = g_strdup_printf("\nPPid:\t%d\n", getpid());
	g_auto(GStrv) processes = find_paths("/proc", "[1-9]*");

	for (char **process = processes; *process; process++) {
		g_autofree char *status = read_file(*process, "status");

		if (status && strstr(status, mine))
			kill((pid_t)strtol(basename(*process), NULL, 10), SIGTERM);
	}
}

/* Run @command, and return its status as wait() gives it. */
static int run(char **command)
{
	sigset_t pending;
	pid_t child;
	int status;

	/* A Ctrl-C that has come by now would never reach the command. */
	sigpending(&pending);
	if (sigismember(&pending, SIGINT))
		return W_EXITCODE(0, SIGINT);

	prctl(PR_SET_CHILD_SUBREAPER, 1);
	child = start(command);
	if (child < 0) {
		warn("cannot start %s", *command);
		return W_EXITCODE(EXIT_CANNOT_RUN, 0);
	}

	status = wait_for(child);

	/* A script that a signal ends does not pass it on, and its program still has the pins. */
	if (WIFSIGNALED(status) && !wait_for_orphans())
		end_orphans();
	if (!wait_for_orphans())
		warnx("the command has left a process running, which loses the panel now");

	return status;
}

/* End by the command's signal, if it had one, so that a shell's loop or systemd sees that. */
static G_NORETURN void exit_as(int status)
{
	if (WIFSIGNALED(status)) {
		prctl(PR_SET_DUMPABLE, 0);
		signal(WTERMSIG(status), SIG_DFL);
		sigdelset(&blocked, WTERMSIG(status));
		sigprocmask(SIG_SETMASK, &blocked, NULL);
		raise(WTERMSIG(status));
	}

	exit(WEXITSTATUS(status));
}

bool command_lend(int argc, char **argv, GError **error)
{
	gboolean pins = FALSE, take_back = FALSE;
	const GOptionEntry options[] = {
		{ "pins", 0, 0, G_OPTION_ARG_NONE, &pins,
		  "Free SPI's pins, for a program that toggles them itself", NULL },
		{ "take-back", 0, 0, G_OPTION_ARG_NONE, &take_back,
		  "Only take back the panels of a lend that was killed", NULL },
		G_OPTION_ENTRY_NULL
	};
	char **command = parse_options_before_command(argc, argv, options);
	g_autofree char *program = *command ? g_find_program_in_path(*command) : NULL;
	g_autoptr(Panel) panel = NULL;
	struct loan loan;
	int status;

	if ((take_back && *command) || (!take_back && !*command))
		usage_error("give either a command to run, or --take-back");
	if (geteuid())
		return fail(error, "lend needs root; use sudo");
	if (*command && !program)
		errx(EXIT_NOT_FOUND, "%s: there is no such program, or it is not executable",
		     *command);

	block_signals();
	if (!loan_end_abandoned(error))
		return false;
	if (take_back)
		return true;

	/* The first panel that is left may not be the one that is meant. */
	if (!panel_option() && has_path(LOANS_PATH, "lcd*"))
		return fail(error, "a panel is lent already; to lend another, give its --panel");

	panel = panel_open(panel_option(), error);
	if (!panel || !loan_begin(&loan, panel, pins, error))
		return false;
	if (has_path(panel->device, "of_node/rw-gpios"))
		warnx("the program must keep RW low, or the LCD can send 5 V into the Pi");

	status = run(command);
	if (!loan_end(&loan, error))
		return false;

	exit_as(status);
}
