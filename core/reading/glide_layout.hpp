#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

using Lines = std::vector<std::string>;

/// A row a line, without the borders of a drawn table. A copy from a PDF has a cell a line.
Lines rows_in_paste(std::string_view text);

struct NamedTable {
  std::string name;
  Lines lines;
};

/// The tables under each other, if each has a profile's name above it. Otherwise empty.
std::vector<NamedTable> tables_by_profile(const Lines& lines);

}  // namespace glidelab::reading
