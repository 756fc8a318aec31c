/* The fork server for C and C++. It is linked into a solution, starts before any of the solution's code, and forks
   once for each test. ../harness-pool.ts describes the protocol. This file must be valid as both C and C++. It
   avoids read, write and open, because contestants often give those names to their own functions. */
#include <fcntl.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

__attribute__((constructor(101))) static void railroad_fork_server(void) {
  char letter = 'r';
  struct iovec one = {&letter, 1};
  while (writev(1, &one, 1) == 1 && readv(0, &one, 1) == 1) {
    int status = 1;
    pid_t child = fork();
    if (child == 0) {
      dup2(openat(AT_FDCWD, "stdin", O_RDONLY), 0);
      dup2(openat(AT_FDCWD, "stdout", O_WRONLY | O_CREAT, 0600), 1);
      return;
    }
    if (child > 0) waitpid(child, &status, 0);
    letter = status == 0 ? '0' : '1';
  }
  _exit(0);
}
