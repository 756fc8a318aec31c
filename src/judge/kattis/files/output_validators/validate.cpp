// Checks a solution's output against the answer. Usage: validate INPUT ANSWER FEEDBACK_FOLDER [zero_or_not] < output.
// As Kattis requires, the exit code is 42 for a right output and 43 for a wrong one.
#include <fstream>
#include <iostream>
#include <string>

int main(int count, char** arguments) {
  std::string minimum, output, more;
  if (count < 4 || !(std::ifstream(arguments[2]) >> minimum)) return 1;
  auto refuse = [&](const std::string& why) {
    std::ofstream(std::string(arguments[3]) + "/judgemessage.txt") << why << "\n";
    return 43;
  };

  // The output is read and compared as text, so that a very long number cannot overflow.
  if (!(std::cin >> output) || output.find_first_not_of("0123456789") != std::string::npos)
    return refuse("The output does not start with a whole number from 0 up.");
  if (std::cin >> more) return refuse("More follows the answer.");
  size_t first = output.find_first_not_of('0');
  output = first == std::string::npos ? "0" : output.substr(first);

  bool isZeroOrNot = count > 4 && std::string(arguments[4]) == "zero_or_not";
  if (isZeroOrNot ? (output == "0") == (minimum == "0") : output == minimum) return 42;
  return refuse("The minimum is " + minimum + ", and the output is " + output.substr(0, 40) + ".");
}
