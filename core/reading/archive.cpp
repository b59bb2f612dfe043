#include "reading/archive.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/beast/zlib/inflate_stream.hpp>
#include <boost/crc.hpp>
#include <cstdint>
#include <utility>

#include "base/diagnostics.hpp"

// The offsets are those of PKWARE's APPNOTE.TXT, sections 4.3 and 4.5.3.
namespace glidelab::reading {
namespace {

constexpr std::uint64_t kMostEntries = 10'000;
/// Sheets of numbers shrink up to about twentyfold. A thousandfold is a bomb's.
constexpr std::uint64_t kMostCompression = 200;
constexpr std::uint64_t kAlwaysHarmless = 10'000'000;
constexpr std::size_t kPieceBytes = 1 << 18;
/// Stands for a figure that is too large for its field, and is in the zip64 extension.
constexpr std::uint64_t kElsewhere = 0xFFFFFFFF;

/// False if the stream is damaged.
bool inflate(std::string_view packed, const std::function<void(std::string_view)>& take) {
  namespace zlib = boost::beast::zlib;
  zlib::inflate_stream stream;
  zlib::z_params state;
  state.next_in = packed.data();
  state.avail_in = packed.size();
  std::string piece(kPieceBytes, '\0');
  for (;;) {
    state.next_out = piece.data();
    state.avail_out = piece.size();
    boost::beast::error_code error;
    stream.write(state, zlib::Flush::sync, error);
    take({piece.data(), piece.size() - state.avail_out});
    // The entry's size and checksum then tell whether it is whole.
    if (error == zlib::error::end_of_stream || error == zlib::error::need_buffers) return true;
    if (error) return false;
  }
}

}  // namespace

Archive::Archive(std::string_view bytes, std::string file) : bytes_(bytes), file_(std::move(file)) {
  constexpr std::size_t kLongestEnd = 22 + 0xFFFF;
  const std::size_t tail = bytes.size() - std::min(bytes.size(), kLongestEnd);
  const std::size_t found = bytes.substr(tail).rfind("PK\5\6");
  if (found == std::string_view::npos) refuse_as_damaged();
  const std::size_t end = tail + found;
  std::uint64_t count = number(end + 10, 2);
  std::uint64_t at = number(end + 16, 4);
  if (end >= 20 && slice(end - 20, 4) == "PK\6\7") {
    const std::uint64_t long_end = number(end - 12, 8);
    if (slice(long_end, 4) != "PK\6\6") refuse_as_damaged();
    count = number(long_end + 32, 8);
    at = number(long_end + 48, 8);
  }
  if (count > kMostEntries) {
    throw InputError("too_large", "",
                     fmt::format("{} has {} parts; the limit is {}.", file_, count, kMostEntries));
  }
  for (std::uint64_t i = 0; i < count; ++i) at = add_entry(at);
}

void Archive::refuse_as_damaged() const {
  throw InputError("unreadable_file", "",
                   file_ +
                       " is damaged, locked with a password, or no xlsx workbook. Download it "
                       "again, or save it as xlsx or CSV.");
}

std::string_view Archive::slice(std::uint64_t from, std::uint64_t size) const {
  if (from > bytes_.size() || size > bytes_.size() - from) refuse_as_damaged();
  return bytes_.substr(from, size);
}

std::uint64_t Archive::number(std::uint64_t from, int size) const {
  const std::string_view little_endian = slice(from, size);
  std::uint64_t value = 0;
  for (int i = size - 1; i >= 0; --i)
    value = value << 8 | static_cast<unsigned char>(little_endian[i]);
  return value;
}

std::uint64_t Archive::add_entry(std::uint64_t at) {
  constexpr int kDeflate = 8;
  if (slice(at, 4) != "PK\1\2") refuse_as_damaged();
  Entry added{number(at + 10, 2) == kDeflate, static_cast<std::uint32_t>(number(at + 16, 4)),
              number(at + 20, 4), number(at + 24, 4), number(at + 42, 4)};
  const std::string_view name = slice(at + 46, number(at + 28, 2));
  const std::uint64_t extras_end = at + 46 + name.size() + number(at + 30, 2);
  for (std::uint64_t extra = at + 46 + name.size(); extra + 4 <= extras_end;
       extra += 4 + number(extra + 2, 2)) {
    if (number(extra, 2) != 1) continue;
    std::uint64_t field = extra + 4;
    for (std::uint64_t* figure : {&added.size, &added.packed_size, &added.header}) {
      if (*figure == kElsewhere) *figure = number(std::exchange(field, field + 8), 8);
    }
  }
  if (added.size > kAlwaysHarmless &&
      added.size / kMostCompression > slice(0, added.packed_size).size()) {
    throw InputError(
        "too_large", "",
        fmt::format("{} has a part that unpacks to over {} times its size, which is the limit.",
                    file_, kMostCompression));
  }
  entries_.emplace(name, added);
  return extras_end + number(at + 32, 2);
}

const Archive::Entry& Archive::entry(const std::string& name) const {
  const auto found = entries_.find(name);
  if (found == entries_.end()) refuse_as_damaged();
  return found->second;
}

void Archive::unpack(const std::string& name,
                     const std::function<void(std::string_view)>& take) const {
  const Entry& wanted = entry(name);
  if (slice(wanted.header, 4) != "PK\3\4") refuse_as_damaged();
  const std::string_view packed =
      slice(wanted.header + 30 + number(wanted.header + 26, 2) + number(wanted.header + 28, 2),
            wanted.packed_size);
  boost::crc_32_type checksum;
  std::uint64_t size = 0;
  const auto check = [&](std::string_view piece) {
    size += piece.size();
    if (size > wanted.size) refuse_as_damaged();
    checksum.process_bytes(piece.data(), piece.size());
    take(piece);
  };
  if (wanted.is_deflated && !inflate(packed, check)) refuse_as_damaged();
  for (std::size_t at = 0; !wanted.is_deflated && at < packed.size(); at += kPieceBytes)
    check(packed.substr(at, kPieceBytes));
  if (size != wanted.size || checksum.checksum() != wanted.checksum) refuse_as_damaged();
}

std::string Archive::content(const std::string& name, std::size_t most_bytes) const {
  if (size_of(name) > most_bytes) {
    throw InputError("too_large", "",
                     fmt::format("{}: its part {} unpacks to over {} MB, which is the limit.",
                                 file_, name, most_bytes / 1'000'000));
  }
  std::string whole;
  unpack(name, [&](std::string_view piece) { whole += piece; });
  return whole;
}

}  // namespace glidelab::reading
