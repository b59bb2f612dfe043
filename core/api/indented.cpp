#include <algorithm>
#include <optional>
#include <string>

#include "glidelab/glidelab.hpp"

namespace glidelab {
namespace {

/// Just past the string that starts here.
std::size_t string_end(std::string_view json, std::size_t at) {
  for (++at; at < json.size() && json[at] != '"';) at += json[at] == '\\' ? 2 : 1;
  return std::min(at + 1, json.size());
}

/// Just past what needs no care from here on: all but strings and white space.
std::size_t plain_end(std::string_view json, std::size_t at, std::size_t end) {
  const char* const letters = json.data();
  while (at < end && letters[at] > '"') ++at;
  return at;
}

/// Just past a list or a short object of plain values that starts here, which stays on one line.
std::optional<std::size_t> flat_end(std::string_view json, std::size_t start) {
  constexpr int kShortObject = 3;
  int entries = 1;
  for (std::size_t at = start + 1; at < json.size(); ++at) {
    const char letter = json[at];
    if (letter == '"') at = string_end(json, at) - 1;
    if (letter == ',') ++entries;
    if (letter == '[' || letter == '{') break;
    if (letter == ']' || (letter == '}' && entries <= kShortObject)) return at + 1;
    if (letter == '}') break;
  }
  return std::nullopt;
}

}  // namespace

// It works on the text: parsing a result would take longer than a preview does.
std::string indented(std::string_view json) {
  std::string out;
  out.reserve(2 * json.size());
  std::size_t depth = 0;
  std::size_t flat_until = 0;
  const auto new_line = [&] { (out += '\n').append(2 * depth, ' '); };
  for (std::size_t at = 0; at < json.size(); ++at) {
    const char letter = json[at];
    if (letter == '"') {
      const std::size_t end = string_end(json, at);
      out += json.substr(at, end - at);
      at = end - 1;
      continue;
    }
    if (letter == ' ' || letter == '\n' || letter == '\r' || letter == '\t') continue;
    const bool opens = letter == '[' || letter == '{';
    if (opens) flat_until = flat_end(json, at).value_or(0);
    if (at < flat_until) {
      const std::size_t end = plain_end(json, at + 1, flat_until);
      out += json.substr(at, end - at);
      at = end - 1;
      continue;
    }
    if ((letter == ']' || letter == '}') && depth > 0) {
      --depth;
      new_line();
    }
    out += letter;
    if (letter == ':') out += ' ';
    if (opens) ++depth;
    if (opens || letter == ',') new_line();
  }
  return out;
}

}  // namespace glidelab
