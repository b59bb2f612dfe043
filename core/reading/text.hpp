#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace glidelab::reading {

/// UTF-8 text from a file in UTF-8, UTF-16 or Windows-1252. Every line ends in "\n" alone, and
/// typographic spaces, dashes and digits are plain ones. Throws InputError for a file that is too
/// large or is no text.
std::string decode(std::string_view bytes, const std::string& file);

inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);

/// The runs of digits and the runs of letters, in lower case: "Q1-1999" gives q, 1 and 1999.
std::vector<std::string> words_of(std::string_view text);

/// A word that ends in * stands for all words that begin so.
using Vocabulary = std::initializer_list<std::string_view>;
bool is_among(std::string_view word, Vocabulary vocabulary);
bool mentions(std::string_view text, Vocabulary vocabulary);

/// Shortened, without control characters, and in quotes: a user's text fit for a message.
std::string excerpt(std::string_view text);

}  // namespace glidelab::reading
