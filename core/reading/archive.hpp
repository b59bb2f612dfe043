#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace glidelab::reading {

inline bool is_archive(std::string_view bytes) { return bytes.starts_with("PK\3\4"); }

/// A zip file in memory. All of it throws InputError for one that is damaged or past a limit.
class Archive {
 public:
  /// The bytes must outlive it.
  Archive(std::string_view bytes, std::string file);

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] bool has(const std::string& name) const { return entries_.contains(name); }
  /// Unpacked, as the archive declares it. No entry can give more.
  [[nodiscard]] std::uint64_t size_of(const std::string& name) const { return entry(name).size; }

  /// Gives an entry's content in pieces, so that it is never whole in memory.
  void unpack(const std::string& name, const std::function<void(std::string_view)>& take) const;
  [[nodiscard]] std::string content(const std::string& name, std::size_t most_bytes) const;

  [[noreturn]] void refuse_as_damaged() const;

 private:
  struct Entry {
    bool is_deflated = false;
    std::uint32_t checksum = 0;
    std::uint64_t packed_size = 0;
    std::uint64_t size = 0;
    std::uint64_t header = 0;
  };

  [[nodiscard]] const Entry& entry(const std::string& name) const;
  [[nodiscard]] std::string_view slice(std::uint64_t from, std::uint64_t size) const;
  [[nodiscard]] std::uint64_t number(std::uint64_t from, int size) const;
  /// Gives where the next one starts.
  std::uint64_t add_entry(std::uint64_t at);

  std::string_view bytes_;
  std::string file_;
  std::map<std::string, Entry> entries_;
};

}  // namespace glidelab::reading
