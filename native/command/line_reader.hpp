#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glidelab::command {

/// Reads a file, or standard input for "-", a line at a time. Throws InputError if it cannot.
class LineReader {
 public:
  /// Of a longer line it keeps one byte more than `limit`, so the core can refuse it.
  LineReader(std::string path, std::size_t limit);
  LineReader(const LineReader&) = delete;
  LineReader(LineReader&&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  LineReader& operator=(LineReader&&) = delete;
  ~LineReader();

  std::optional<std::string> next();

  /// Whether the program at the other end of a pipe has yet to write more.
  [[nodiscard]] bool would_wait() const;

 private:
  bool fill();

  std::string path_;
  std::size_t limit_;
  int file_;
  std::vector<char> block_;
  std::string_view unread_;
};

}  // namespace glidelab::command
