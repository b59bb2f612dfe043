#include "terminal.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <iostream>

#include "glidelab/glidelab.hpp"

namespace glidelab::command {

void throw_unreadable(const std::string& path) {
  throw InputError("unreadable_file", "", "Cannot read " + path + ": " + std::strerror(errno));
}

std::string read_input(const std::string& path, std::size_t limit) {
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  std::istream& input = path == "-" ? std::cin : file;
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (input && bytes.size() <= limit) {
    input.read(block.data(), block.size());
    bytes.append(block.data(), input.gcount());
  }
  if (!input && !input.eof()) throw_unreadable(path);
  return bytes;
}

void print_json(const std::string& json) { std::cout << indented(json) << '\n'; }

ProgressBar::ProgressBar() : visible_(isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() {
  if (percent_ >= 0) std::cerr << "\r\033[K" << std::flush;
}

void ProgressBar::show(double done) {
  constexpr int kWidth = 30;
  const int percent = static_cast<int>(100 * done);
  if (!visible_ || percent == percent_) return;
  percent_ = percent;
  const int filled = percent * kWidth / 100;
  std::cerr << "\r[" << std::string(filled, '#') << std::string(kWidth - filled, ' ') << "] "
            << percent << '%' << std::flush;
}

}  // namespace glidelab::command
