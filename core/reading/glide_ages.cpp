#include "reading/glide_ages.hpp"

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

#include "reading/numbers.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

constexpr std::string_view kDigits = "0123456789";

/// A minus at the start of a whole number that is no percentage, and ends no range.
std::string with_minus_as_word(std::string_view line) {
  std::string text;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::size_t end = std::min(line.find_first_not_of(kDigits, at + 1), line.size());
    const bool starts_cell =
        at == 0 || std::string_view(" \t;|,\"").find(line[at - 1]) != std::string_view::npos;
    const bool is_whole = end > at + 1 && !trimmed(line.substr(end)).starts_with('%') &&
                          !line.substr(end).starts_with('.');
    text += line[at] == '-' && starts_cell && is_whole ? std::string_view("minus_")
                                                       : line.substr(at, 1);
  }
  return text;
}

bool is_bare_figure(std::string_view piece) {
  const std::size_t end = std::min(piece.find_first_of("\t;|,"), piece.size());
  return !piece.empty() && (is_digit(piece[0]) || piece.starts_with("minus_")) &&
         !piece.substr(0, end).ends_with('%');
}

/// As a key, or empty. A heading such as "Retirement age" has no preposition.
std::string moment_in(std::string_view cell, bool may_be_heading) {
  const std::vector<std::string> words = words_of(cell);
  const Vocabulary links{"at", "on", "op",    "bij",    "vanaf",  "from",
                         "in", "na", "after", "during", "tijdens"};
  const Vocabulary moments{"retirement",       "pensioen",     "pensioendatum",
                           "pensioenleeftijd", "pensionering", "pensioenrichtleeftijd",
                           "einddatum",        "aow",          "state",
                           "daarna",           "thereafter"};
  const bool is_moment = mentions(cell, moments) &&
                         std::all_of(words.begin(), words.end(), [&](const std::string& word) {
                           return is_among(word, links) || is_among(word, moments) ||
                                  is_among(word, {"de", "het", "je", "uw", "the", "your", "date",
                                                  "datum", "age", "leeftijd", "pension"});
                         });
  if (!is_moment ||
      (may_be_heading && !mentions(cell, links) && !mentions(cell, {"daarna", "thereafter"})))
    return "";
  if (mentions(cell, {"na", "after", "during", "tijdens", "daarna", "thereafter"}))
    return "afterretirement_0";
  return mentions(cell, {"aow", "state"}) ? "atstatepension_0" : "atretirement_0";
}

std::string with_moments_as_keys(std::string line) {
  constexpr std::string_view kGaps = " \t;|,\"";
  const std::size_t first = line.find_first_of(kDigits);
  if (first == std::string::npos) return line;
  const bool has_shares = line.find('%') != std::string::npos;
  const std::size_t tail = line.find_first_not_of(kGaps, line.find_last_of("0123456789%") + 1);
  if (tail != std::string::npos && !has_shares) {
    // The last key may have a unit: "5 years  At retirement".
    const std::size_t cell = line.find_last_of("\t;|,");
    const std::size_t start = cell != std::string::npos && cell > tail ? cell + 1 : tail;
    if (const std::string key = moment_in(line.substr(start), false); !key.empty())
      line.replace(start, std::string::npos, key);
  }
  const std::size_t head = first == 0 ? std::string::npos : line.find_last_not_of(kGaps, first - 1);
  if (head == std::string::npos) return line;
  // The first key may follow a heading: "Years to go  At retirement  5".
  const std::size_t start =
      std::max(line.find_last_of("\t;|,", head) + 1, line.rfind("  ", head) + 1);
  const std::string key = moment_in(line.substr(start, head + 1 - start), !has_shares);
  return key.empty() ? line : line.replace(start, head + 1 - start, (start > 0 ? " " : "") + key);
}

/// For a word beside a year of birth, the word that an age would have.
std::string_view as_side(const std::string& word, std::string_view otherwise) {
  if (is_among(word, {"later", "jonger", "younger", "onwards"})) return "meer";
  if (is_among(word, {"eerder", "earlier", "ouder", "older", "vroeger"})) return "minder";
  if (is_among(word, {"voor", "vóór", "before"})) return "onder";
  return is_among(word, {"na", "after"}) ? "boven" : otherwise;
}

/// The words before a row of figures are one cell, even where single spaces part the cells.
std::string with_label_as_one(std::string line) {
  constexpr int kLeastFigures = 3;
  const std::size_t label_end = line.rfind(' ', line.find_first_of(kDigits));
  if (label_end == std::string::npos || line.find("  ") != std::string::npos) return line;
  int figures = 0;
  for (std::size_t at = label_end; at != std::string::npos; ++figures) {
    const std::size_t next = line.find(' ', at + 1);
    if (line.find_first_of(kDigits, at) >= next) return line;
    at = next;
  }
  if (figures >= kLeastFigures)
    std::replace(line.begin(), line.begin() + static_cast<std::ptrdiff_t>(label_end), ' ', '_');
  return line;
}

}  // namespace

bool names_moment(std::string_view cell) { return !moment_in(cell, true).empty(); }

std::string with_plain_keys(std::string_view line, bool has_birth_years) {
  const std::string text = with_moments_as_keys(std::string(line));
  const bool has_digits = text.find_first_of(kDigits) != std::string::npos;
  const bool has_years = mentions(text, {"jaar", "jaren", "year*"});
  const auto kind = [](char letter) {
    return is_digit(letter)                                                                ? 1
           : std::isalpha(static_cast<unsigned char>(letter)) != 0 || (letter & 0x80) != 0 ? 2
                                                                                           : 0;
  };
  std::string plain;
  for (auto at = text.begin(); at != text.end();) {
    const auto end =
        std::find_if(at, text.end(), [&](char letter) { return kind(letter) != kind(*at); });
    const std::string run(at, end);
    const std::string word = lower_case(run);
    const std::string_view before = trimmed(plain);
    if (has_birth_years && kind(*at) == 1 && run.size() == 4 && std::stoi(run) >= kFirstBirthYear)
      plain += std::to_string(std::stoi(run) - kFirstBirthYear);
    else if (is_among(word, {"maand", "maanden", "mnd", "month", "months"}) && !has_years &&
             !before.empty() && is_digit(before.back()) && plain.back() != '\t')
      plain = std::string(plain.substr(0, plain.find_last_not_of(' ') + 1)) + "_inmonths";
    else
      plain += has_birth_years && has_digits ? as_side(word, run) : run;
    at = end;
  }
  return plain;
}

std::string tightened(std::string_view line) {
  std::string plain = with_minus_as_word(line);
  if (plain.find_first_of("\t;|") != std::string::npos ||
      plain.find_first_of(kDigits) == std::string::npos)
    return plain;
  struct Piece {
    std::string gap;
    std::string text;
  };
  std::vector<Piece> pieces;
  for (std::size_t at = 0; at < plain.size();) {
    const std::size_t start = std::min(plain.find_first_not_of(' ', at), plain.size());
    const std::size_t end = std::min(plain.find(' ', start), plain.size());
    pieces.push_back({plain.substr(at, start - at), plain.substr(start, end - start)});
    at = end;
  }
  // Where the phrase so far stands: at a figure or its unit, or at a word that waits for more.
  enum class Place { kOutside, kAtFigure, kBeforeFigure, kBeforeEnding } place = Place::kOutside;
  std::string tight;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const std::string word = lower_case(pieces[i].text);
    const bool is_figure = is_bare_figure(word);
    const bool before_figure = i + 1 < pieces.size() && is_bare_figure(pieces[i + 1].text);
    const bool is_link = is_among(word, {"t/m", "to", "tot"}) || (word == "-" && before_figure);
    const bool opens =
        is_link || is_among(word, {"<", ">", "<=", ">="}) ||
        (is_age_word(word) && !is_among(word, {"age*", "leeftijd", "year*", "jaar", "jaren"}));
    bool joins = word.starts_with('%') || place == Place::kBeforeEnding ||
                 (place == Place::kBeforeFigure && (is_figure || opens));
    if (place == Place::kAtFigure &&
        (word == "+" || is_among(word, {"jaar*", "jaren", "year*", "yr*", "jr*"}))) {
      joins = true;
    } else if (place == Place::kAtFigure &&
               (is_link || is_among(word, {"en", "of", "and", "or"}))) {
      joins = true;
      place = is_link ? Place::kBeforeFigure : Place::kBeforeEnding;
    } else {
      const bool has_figure = !word.empty() && is_digit(word.back());
      place = place == Place::kBeforeEnding ? Place::kOutside
              : has_figure                  ? Place::kAtFigure
              : opens && word != "-"        ? Place::kBeforeFigure
                                            : Place::kOutside;
    }
    tight += (!joins ? pieces[i].gap : word.starts_with('%') ? "" : "_") + pieces[i].text;
  }
  return with_label_as_one(tight);
}

Years years_in(std::string_view text) {
  const AgeRange given = read_ages(text).value_or(AgeRange{});
  const auto has = [&](std::string_view sign) { return text.find(sign) != std::string_view::npos; };
  if (given.from != given.to) {
    const auto [from, to] = std::minmax(given.from, given.to);
    return {from + (trimmed(text).starts_with('>') && !has(">=") ? 1 : 0),
            to - (has("<") && !has("<=") ? 1 : 0)};
  }
  const int age = given.from;
  const bool includes =
      has("=") || has("≤") || has("≥") || has("+") ||
      mentions(text, {"en", "of", "and", "or", "m", "tm", "up", "vanaf", "from", "plus"});
  if (has("<") || has("≤") ||
      mentions(text, {"tot", "t", "tm", "to", "until", "under", "below", "younger", "less", "fewer",
                      "onder", "jonger", "minder"}))
    return {std::nullopt, age - (includes ? 0 : 1)};
  if (has(">") || has("≥") || has("+") ||
      mentions(text, {"vanaf", "from", "over", "above", "older", "more", "boven", "ouder", "meer",
                      "plus", "up"}))
    return {age + (includes ? 0 : 1), std::nullopt};
  return {age, age};
}

}  // namespace glidelab::reading
