#include "line_reader.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "terminal.hpp"

namespace glidelab::command {

LineReader::LineReader(std::string path, std::size_t limit)
    : path_(std::move(path)),
      limit_(limit),
      file_(path_ == "-" ? STDIN_FILENO : open(path_.c_str(), O_RDONLY)),
      block_(1 << 16) {
  if (file_ < 0) throw_unreadable(path_);
}

LineReader::~LineReader() {
  if (file_ != STDIN_FILENO) close(file_);
}

bool LineReader::fill() {
  const ssize_t size = read(file_, block_.data(), block_.size());
  if (size < 0) throw_unreadable(path_);
  unread_ = {block_.data(), static_cast<std::size_t>(size)};
  return size > 0;
}

std::optional<std::string> LineReader::next() {
  std::string line;
  while (!unread_.empty() || fill()) {
    const std::size_t end = std::min(unread_.find('\n'), unread_.size());
    line += unread_.substr(0, std::min(end, limit_ + 1 - line.size()));
    const bool complete = end < unread_.size();
    unread_.remove_prefix(complete ? end + 1 : end);
    if (complete) return line;
  }
  if (line.empty()) return std::nullopt;
  return line;
}

bool LineReader::would_wait() const {
  pollfd request{file_, POLLIN, 0};
  return unread_.find('\n') == std::string_view::npos && poll(&request, 1, 0) == 0;
}

}  // namespace glidelab::command
