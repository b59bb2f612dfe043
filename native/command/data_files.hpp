#pragma once

#include <string>
#include <vector>

#include "glidelab/glidelab.hpp"

namespace glidelab::command {

/// A folder stands for its files, but for notes in Markdown and hidden ones. Throws InputError for
/// a file that cannot be read or has over `most_bytes`.
std::vector<DataFile> read_data_files(const std::vector<std::string>& paths,
                                      std::size_t most_bytes);

}  // namespace glidelab::command
