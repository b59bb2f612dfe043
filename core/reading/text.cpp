#include "reading/text.hpp"

#include <fmt/format.h>
#include <utf8cpp/utf8.h>

#include <algorithm>
#include <iterator>

#include "base/diagnostics.hpp"

namespace glidelab::reading {
namespace {

/// Collects characters in their plain form.
class PlainText {
 public:
  void add(char32_t letter) {
    const bool ends_crlf = letter == '\n' && after_return_;
    after_return_ = letter == '\r';
    if (ends_crlf || letter == 0xFEFF || letter == 0x200B || letter == 0x1A) return;
    if (letter == '\r') letter = '\n';
    if (letter == 0xA0 || letter == 0x2009 || letter == 0x202F || letter == 0x3000) letter = ' ';
    if (letter == 0x2212 || letter == 0x2013 || letter == 0x2014) letter = '-';
    if (letter == 0x2019) letter = '\'';
    if (letter >= 0xFF01 && letter <= 0xFF5E) letter -= 0xFEE0;  // full-width ASCII
    utf8::append(letter, std::back_inserter(text));
  }

  std::string text;

 private:
  bool after_return_ = false;
};

void add_utf16(std::string_view bytes, bool big_endian, PlainText& plain) {
  const auto unit = [&](std::size_t i) -> char32_t {
    if (i + 1 >= bytes.size()) return 0;
    return static_cast<unsigned char>(bytes[big_endian ? i : i + 1]) << 8 |
           static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
  };
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const char32_t first = unit(i);
    if (first >> 10 == 0x36 && unit(i + 2) >> 10 == 0x37) {
      plain.add(0x10000 + ((first & 0x3FF) << 10) + (unit(i + 2) & 0x3FF));
      i += 2;
    } else {
      plain.add(first >> 11 == 0x1B ? 0xFFFD : first);
    }
  }
}

void add_windows_1252(std::string_view bytes, PlainText& plain) {
  constexpr std::u16string_view kFrom128 = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    plain.add(code >= 128 && code < 160 ? kFrom128[code - 128] : code);
  }
}

bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) >= 128;
}

}  // namespace

std::string decode(std::string_view bytes, const std::string& file) {
  if (bytes.size() > kMaxDataBytes) {
    throw InputError(
        "too_large", "",
        fmt::format("{} has over {} MB, which is the limit.", file, kMaxDataBytes / 1'000'000));
  }
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(
        "unreadable_file", "",
        file + " is an old or locked workbook, or an archive. Save it as xlsx or CSV.");
  }
  const std::string_view start = bytes.substr(0, 200);
  const auto zeros = static_cast<std::size_t>(std::count(start.begin(), start.end(), '\0'));
  PlainText plain;
  plain.text.reserve(bytes.size());
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    add_utf16(bytes, bytes[0] == '\xFE', plain);
  } else if (3 * zeros > start.size()) {
    add_utf16(bytes, start.find('\0') % 2 == 0, plain);
  } else if (utf8::is_valid(bytes.begin(), bytes.end())) {
    for (auto next = bytes.begin(); next != bytes.end();) plain.add(utf8::unchecked::next(next));
  } else {
    add_windows_1252(bytes, plain);
  }
  if (plain.text.find('\0') != std::string::npos) {
    throw InputError("unreadable_file", "",
                     file + " is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV.");
  }
  return std::move(plain.text);
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\n") - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  char before = ' ';
  for (const char letter : lower_case(text)) {
    const bool goes_on = is_digit(letter) ? is_digit(before) : is_letter(before);
    if (is_digit(letter) || is_letter(letter)) {
      (goes_on ? words.back() : words.emplace_back()) += letter;
    }
    before = letter;
  }
  return words;
}

bool is_among(std::string_view word, Vocabulary vocabulary) {
  return std::any_of(vocabulary.begin(), vocabulary.end(), [&](std::string_view known) {
    return known.ends_with('*') ? word.starts_with(known.substr(0, known.size() - 1))
                                : word == known;
  });
}

bool mentions(std::string_view text, Vocabulary vocabulary) {
  const std::vector<std::string> words = words_of(text);
  return std::any_of(words.begin(), words.end(),
                     [&](const std::string& word) { return is_among(word, vocabulary); });
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  std::size_t length = std::min(text.size(), kLongest);
  // Not in the middle of a character.
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  std::string shown(text.substr(0, length));
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c >= 0 && c < ' '; }, ' ');
  return '"' + shown + (length < text.size() ? "...\"" : "\"");
}

}  // namespace glidelab::reading
