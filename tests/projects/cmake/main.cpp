#include <glidelab/glidelab.hpp>
#include <iostream>

int main(int count, char** arguments) {
  if (count != 2) return 1;
  try {
    std::cout << glidelab::run(arguments[1]);
  } catch (const glidelab::InputError& error) {
    std::cout << error.code() << ' ' << error.path();
  }
}
