#include "reading/asset_names.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/size.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {
namespace {

/// Dutch joins its words, as in "staatsleningen".
bool holds(std::string_view word, Vocabulary parts) {
  return std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
    return word.find(part) != std::string_view::npos;
  });
}

/// A word for a class of assets.
NamedAsset class_named(std::string_view word) {
  if (holds(word, {"vastgoed", "onroerend", "infrastruct", "grondstof"}) ||
      is_among(word, {"propert*", "estate", "reit*", "commodit*", "alternati*", "hedgefund*",
                      "goud", "gold"}))
    return {Asset::kStocks, true};
  if (holds(word, {"aandel"}) || is_among(word, {"stock*", "equit*", "shares", "zakelijk*"}))
    return {Asset::kStocks};
  if (holds(word, {"hypothe", "lening", "krediet"}) ||
      is_among(word, {"mortgage*", "credit*", "loan*", "debt"}))
    return {Asset::kBonds, true};
  if (holds(word, {"obligat", "vastrent"}) || is_among(word, {"bond*", "gilt*", "treasur*"}))
    return {Asset::kBonds};
  if (holds(word, {"geldmarkt", "deposit"}) ||
      is_among(word,
               {"cash", "kas", "kasgeld*", "liquid*", "spaar*", "sparen", "savings", "money"}))
    return {Asset::kCash};
  return {is_among(word, {"totaal", "total", "som", "sum"}) ? Asset::kIgnored : Asset::kUnknown};
}

bool is_low(std::string_view word) {
  return is_among(word, {"laag", "lage*", "low*", "minder", "weinig", "less", "geen", "zonder",
                         "no", "non", "niet"});
}
bool is_high(std::string_view word) {
  return is_among(word, {"hoog", "hoge*", "high*", "meer", "veel", "more"});
}

bool is_safe(std::string_view word) {
  return holds(word, {"bescherm", "zeker", "veilig", "mijdend", "risicovrij", "risicoarm",
                      "risicoloos", "matching"}) ||
         is_among(word,
                  {"safe*",    "secur*",       "protect*",  "defens*", "conservati*", "cautious",
                   "behoud*",  "voorzichtig*", "stabi*",    "stable",  "free",        "riskless",
                   "averse",   "preserv*",     "hedg*",     "rente*",  "fixed",       "income",
                   "duration", "ldi",          "liabilit*", "afdek*"});
}

bool is_risky(std::string_view word) {
  return holds(word, {"rendement"}) ||
         is_among(word, {"risico*", "risk*", "return*", "growth", "groei*", "offens*", "agress*",
                         "aggress*", "dynami*", "adventur*", "ambiti*"});
}

bool is_measure(std::string_view word) {
  return holds(word, {"kosten", "volatil", "deviati", "prognose", "risicoklasse"}) ||
         is_among(word, {"verwacht*", "expected", "fee", "fees", "charge*", "cost*", "ter", "ocf",
                         "sri"});
}

bool is_profile(std::string_view word) {
  return holds(word, {"profiel"}) ||
         is_among(word, {"profile", "defensi*", "neutra*", "offensi*", "cautious", "balanced",
                         "bold", "adventurous", "conservati*", "moderate", "aggressive",
                         "voorzichtig*", "behoudend*", "gemiddeld", "ambitieus", "gebalanceerd*",
                         "standaard", "default", "dynami*"});
}

/// A name for what a fund is for, such as "low risk" or "return portfolio".
Asset purpose_of(const std::vector<std::string>& words) {
  const auto any = [&](bool (*test)(std::string_view)) {
    return std::any_of(words.begin(), words.end(), test);
  };
  const auto is_only_risky = [](std::string_view word) {
    return is_risky(word) && !is_safe(word) && !is_among(word, {"risico", "risk"});
  };
  if (any(is_safe))
    return any(is_only_risky)              ? Asset::kUnknown
           : any(is_low) && !any(is_risky) ? Asset::kStocks
                                           : Asset::kBonds;
  if (!any(is_risky) && words.size() > 1) return Asset::kUnknown;
  if (std::any_of(words.begin(), words.end(), [](const std::string& word) {
        return is_among(word, {"gemiddeld*", "midden", "medium", "matig", "moderate", "neutra*"});
      }))
    return Asset::kUnknown;
  return any(is_low)                     ? Asset::kBonds
         : any(is_risky) || any(is_high) ? Asset::kStocks
                                         : Asset::kUnknown;
}

}  // namespace

const char* name_of(Asset asset) {
  constexpr std::array kNames{"stocks",  "bonds",  "cash",       "ignore",
                              "profile", "excess", "protection", "unknown"};
  return kNames[static_cast<int>(asset)];
}

NamedAsset asset_named(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  if (std::any_of(words.begin(), words.end(), is_measure))
    return {.asset = Asset::kIgnored, .is_measure = true};
  if (mentions(heading, {"overrendement*", "excess"}))
    return {.asset = Asset::kExcess, .is_guess = true};
  if (mentions(heading, {"fixed"}) && mentions(heading, {"income", "interest"}))
    return {Asset::kBonds};
  NamedAsset found;
  for (const std::string& word : words) {
    const NamedAsset named = class_named(word);
    if (named.asset == Asset::kUnknown || (named.asset == Asset::kIgnored && words.size() > 1))
      continue;
    // "Infrastructure debt" is debt. "Stocks and bonds" is neither.
    const bool is_qualified =
        found.asset == Asset::kStocks && found.is_nearest && named.asset == Asset::kBonds;
    if (found.asset != Asset::kUnknown && found.asset != named.asset && !is_qualified) return {};
    found = {named.asset, found.is_nearest || named.is_nearest};
  }
  // A subtotal beside its parts, or all that is not something.
  if (mentions(heading, {"totaal", "total", "waarvan", "which", "non", "niet", "ex", "excl*"}) &&
      found.asset != Asset::kIgnored &&
      !mentions(heading, {"risk*", "risico*", "uk", "us", "europ*", "japan"}))
    return {};
  if (mentions(heading, {"private"}) && found.asset != Asset::kUnknown) found.is_nearest = true;
  if (mentions(heading, {"high"}) && mentions(heading, {"yield"})) return {Asset::kBonds, true};
  if (found.asset != Asset::kUnknown) return found;
  const bool protects = std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return holds(word, {"bescherm", "afdek", "protect", "hedg"});
  });
  const Asset purpose = purpose_of(words);
  const bool is_protection = protects && (purpose != Asset::kStocks);
  return {.asset = is_protection ? Asset::kProtection : purpose,
          .is_guess = is_protection || purpose != Asset::kUnknown};
}

std::string profile_in(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  if (std::none_of(words.begin(), words.end(), is_profile) ||
      mentions(heading, {"age", "leeftijd*", "rendement"}))
    return "";
  std::string name;
  for (std::size_t at = 0; at < heading.size();) {
    const std::size_t end = std::min(heading.find_first_of(" \t;|,:", at), heading.size());
    const std::string_view piece = heading.substr(at, end - at);
    const std::vector<std::string> own = words_of(piece);
    if (!own.empty() && class_named(own[0]).asset == Asset::kUnknown)
      name.append(name.empty() ? "" : " ").append(piece);
    at = end + 1;
  }
  return name;
}

std::vector<std::string> headings_in(std::string_view line, int count) {
  const std::vector<std::string> words = words_of(line);
  const auto is_class = [](const std::string& word) {
    return class_named(word).asset != Asset::kUnknown;
  };
  const auto is_level = [](const std::string& word) { return is_low(word) || is_high(word); };
  // First by the classes alone, since "Obligaties lange duration" is one column.
  for (const bool by_purpose : {false, true}) {
    std::vector<std::string> headings;
    for (std::size_t i = 0; i < words.size(); ++i) {
      const bool after_level =
          i > 0 && (is_level(words[i - 1]) || words[i - 1] == "private" || words[i - 1] == "real");
      const bool ends_phrase = i > 0 && !headings.empty() &&
                               (is_among(words[i], {"income", "free", "averse"}) ||
                                (words[i] == "return" && words[i - 1] == "protection"));
      const bool after_measure = i > 0 && is_among(words[i - 1], {"verwacht*", "expected"});
      if ((by_purpose && ends_phrase) || after_measure) {
        headings.back() += " " + words[i];
      } else if (is_class(words[i]) || is_measure(words[i]) ||
                 (by_purpose && (is_safe(words[i]) || is_risky(words[i]) ||
                                 (after_level && words[i] == "yield")))) {
        headings.push_back(after_level ? words[i - 1] + " " + words[i] : words[i]);
      }
    }
    if (count_of(headings) == count) return headings;
  }
  return {};
}

}  // namespace glidelab::reading
