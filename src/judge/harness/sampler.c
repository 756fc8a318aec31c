/* Linked into a solution with the address sanitizer, this prints its stack at intervals: see ../causes/sampling.ts. */
#include <fcntl.h>
#include <sanitizer/common_interface_defs.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <sys/uio.h>

static struct itimerval timer;
static long samples;

/* The timer is set anew after each sample, so the program gets its full time between two, however slow they are. */
static void sample(int number) {
  static char title[] = "Timeout (sample)\n";
  struct iovec text = {title, sizeof title - 1};
  writev(samples, &text, 1);
  __sanitizer_print_stack_trace();
  setitimer(ITIMER_REAL, &timer, 0);
}

__attribute__((constructor(101))) static void railroad_sampler(void) {
  static struct sigaction action;
  int ms = atoi(getenv("RAILROAD_SAMPLE_MS"));
  samples = openat(AT_FDCWD, getenv("RAILROAD_SAMPLES"), O_WRONLY);
  __sanitizer_set_report_fd((void*)samples);
  action.sa_handler = sample;
  action.sa_flags = SA_RESTART;
  sigaction(SIGALRM, &action, 0);
  timer.it_value.tv_sec = ms / 1000;
  timer.it_value.tv_usec = ms % 1000 * 1000;
  setitimer(ITIMER_REAL, &timer, 0);
}
