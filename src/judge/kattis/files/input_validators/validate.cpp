// Checks the format and limits of a test input. Usage: validate [MAX_SECTIONS] < input. As Kattis requires, the exit
// code is 42 for a valid input and 43 for an invalid one.
#include <cstdio>
#include <cstdlib>

static void refuse(const char* why) {
  std::fprintf(stderr, "%s\n", why);
  std::exit(43);
}

// Reads a number between `least` and `most`, with no sign or leading zero, followed by the character `end`. Rejects the
// input if anything else is found.
static long long number(long long least, long long most, char end) {
  long long value = 0;
  int next = std::getchar();
  if (next < '1' || next > '9') refuse("A positive number is missing.");
  for (; next >= '0' && next <= '9' && value <= most; next = std::getchar()) value = 10 * value + next - '0';
  if (value < least || value > most) refuse("A number is out of range.");
  if (next != end) refuse("A space or a line end is missing.");
  return value;
}

int main(int count, char** flags) {
  for (long long n = number(2, count > 1 ? std::atoll(flags[1]) : 200000, '\n'); n > 0; n--) {
    number(1, 1000000000, ' ');
    number(1, 1000000000, '\n');
  }
  if (std::getchar() != EOF) refuse("More follows the last section.");
  return 42;
}
