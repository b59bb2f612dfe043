#include <iostream>
#include <string>

std::string answer(const char* scenario);

int main(int count, char** arguments) {
  if (count != 2) return 1;
  std::cout << answer(arguments[1]);
}
