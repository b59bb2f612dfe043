#include "data_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "terminal.hpp"

namespace glidelab::command {
namespace {

namespace fs = std::filesystem;

std::string short_name(const std::string& path) { return fs::path(path).filename().string(); }

std::vector<std::string> without_folders(const std::vector<std::string>& paths) {
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    std::error_code error;
    std::set<std::string> inside;
    for (const fs::directory_entry& entry : fs::directory_iterator(path, error)) {
      const std::string name = entry.path().filename().string();
      if (entry.is_regular_file() && !name.starts_with('.') && !name.ends_with(".md"))
        inside.insert(entry.path().string());
    }
    if (error) inside.insert(path);
    files.insert(files.end(), inside.begin(), inside.end());
  }
  return files;
}

}  // namespace

std::vector<DataFile> read_data_files(const std::vector<std::string>& paths,
                                      std::size_t most_bytes) {
  const std::vector<std::string> all = without_folders(paths);
  std::vector<DataFile> files;
  std::size_t total = 0;
  for (const std::string& path : all) {
    std::error_code no_size;
    const std::uintmax_t size = fs::file_size(path, no_size);
    if (!no_size && size > most_bytes) {
      throw InputError("too_large", "",
                       fmt::format("{} has {:.1f} MB; the limit is {} MB.", path,
                                   static_cast<double>(size) / 1e6, most_bytes / 1'000'000));
    }
    const auto namesakes = std::count_if(all.begin(), all.end(), [&](const std::string& other) {
      return short_name(other) == short_name(path);
    });
    files.push_back({path == "-"     ? "standard input"
                     : namesakes > 1 ? path
                                     : short_name(path),
                     read_input(path, most_bytes)});
    // The core refuses that much, so there is no use in reading on.
    total += files.back().bytes.size();
    if (total > kMaxSetBytes) break;
  }
  return files;
}

}  // namespace glidelab::command
