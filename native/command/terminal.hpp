#pragma once

#include <cstddef>
#include <string>

namespace glidelab::command {

/// Says why, from `errno`.
[[noreturn]] void throw_unreadable(const std::string& path);

/// The file's bytes, or standard input's for "-". Stops reading one byte past `limit`, so the core
/// can refuse an endless input. Throws InputError if the file cannot be read.
std::string read_input(const std::string& path, std::size_t limit);

/// On standard output, laid out for reading.
void print_json(const std::string& json);

/// A progress bar on standard error, if that is a terminal. It clears itself.
class ProgressBar {
 public:
  ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar(ProgressBar&&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ProgressBar& operator=(ProgressBar&&) = delete;
  ~ProgressBar();

  void show(double done);

 private:
  bool visible_;
  int percent_ = -1;
};

}  // namespace glidelab::command
