/* The profiler for C and C++. It is linked into a solution, and uses AddressSanitizer's library to write the stack
   to a file at regular intervals. ../causes/sampling.ts reads the samples. */
#include <fcntl.h>
#include <sanitizer/common_interface_defs.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <sys/uio.h>

static struct itimerval timer;
static long samples;

/* The signal handler that writes one stack sample. It restarts the timer only after writing, so the program gets a
   full interval to run between samples even when writing is slow. */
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
