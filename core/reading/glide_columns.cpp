#include "reading/glide_columns.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "base/size.hpp"
#include "reading/text.hpp"

namespace glidelab::reading {

GlideColumns::GlideColumns(const Table& table, const std::vector<Band>& bands,
                           PastedGlidePath& path)
    : bands_(bands), path_(path), columns_(path.columns) {
  const int count = count_of(table.headings) - 1;
  const std::string title = title_of(table);
  const std::vector<std::string> cut = headings_in(title, count);
  for (int c = 0; c <= count; ++c) {
    if (c == table.key_column) continue;
    std::vector<std::string> names = table.headings[c];
    // Between spaces, the words of one name can pass for several.
    if (!cut.empty() && (names.empty() || table.grid.separator == "spaces") && !table.is_wide)
      names = {cut[columns_.size()]};
    NamedAsset named;
    std::string profile;
    for (const std::string& name : names) {
      const NamedAsset found = asset_named(name);
      if (named.asset == Asset::kUnknown ||
          (named.is_guess && !found.is_guess && found.asset != Asset::kUnknown))
        named = found;
      if (profile.empty()) profile = profile_in(name);
    }
    const bool is_text = std::all_of(bands.begin(), bands.end(), [&](const Band& band) {
      return std::isnan(band.figures[columns_.size()]);
    });
    if (is_text && (named.asset == Asset::kUnknown || named.is_guess))
      named = {.asset = Asset::kIgnored, .is_measure = true};
    columns_.push_back({names.empty() ? fmt::format("column {}", c + 1) : names[0], named.asset});
    named_.push_back(named);
    profiles_.push_back(profile);
  }
  is_bare_ = table.key_column == 0 && title.empty();
  std::vector<int> telling = in_use();
  if (telling.empty()) telling = with(Asset::kUnknown);
  // An exposure may be 1.5 times the capital.
  const double most_fraction = with(Asset::kProtection).empty() ? 1 : 3;
  for (const Band& band : bands) {
    for (const int c : telling)
      is_percent_ = is_percent_ || band.has_percent_sign[c] || band.figures[c] > most_fraction;
  }
}

template <class Test>
std::vector<int> GlideColumns::those(Test test) const {
  std::vector<int> found;
  for (int c = 0; c < count_of(columns_); ++c) {
    if (test(c)) found.push_back(c);
  }
  return found;
}

std::vector<int> GlideColumns::with(Asset wanted) const {
  return those([&](int c) { return asset(c) == wanted; });
}

std::vector<int> GlideColumns::in_use() const {
  return those([&](int c) { return asset(c) != Asset::kIgnored && asset(c) != Asset::kUnknown; });
}

double GlideColumns::share(const Band& band, int column) const {
  const double figure = band.figures[column];
  if (std::isnan(figure)) throw GlideProblem{"unreadable", band.row};
  if (figure < 0) throw GlideProblem{"share", band.row};
  return figure / (is_percent_ || band.has_percent_sign[column] ? 100 : 1);
}

bool GlideColumns::is_whole(const std::vector<int>& columns) const {
  return std::all_of(bands_.begin(), bands_.end(), [&](const Band& band) {
    double total = 0;
    for (const int c : columns) total += band.figures[c] / (is_percent_ ? 100 : 1);
    // Providers round each column to a whole percentage.
    return std::abs(total - 1) <= 0.005 * count_of(columns) + 0.001;
  });
}

/// -1 if the share only falls with age, 1 if it only rises, and else 0.
int GlideColumns::course(int column) const {
  const double change = share(bands_.back(), column) - share(bands_.front(), column);
  const auto turns = [&](const Band& a, const Band& b) {
    return (share(b, column) - share(a, column)) * change < 0;
  };
  if (std::abs(change) < kClearChange ||
      std::adjacent_find(bands_.begin(), bands_.end(), turns) != bands_.end())
    return 0;
  return change < 0 ? -1 : 1;
}

void GlideColumns::ask() { throw GlideProblem{"columns"}; }

void GlideColumns::leave_out(int column) {
  columns_[column].asset = Asset::kIgnored;
  path_.warnings.push_back(
      {"column_left_out", "columns",
       fmt::format("The column {} is no share of the capital, or we cannot tell of what, so it is "
                   "left out.",
                   excerpt(columns_[column].name))});
}

void GlideColumns::choose(const std::vector<Asset>& assets) {
  if (assets.size() != columns_.size()) {
    throw InputError("inconsistent", "columns",
                     fmt::format("names {} columns, and the table has {} with shares.",
                                 assets.size(), columns_.size()));
  }
  // Groups of columns under a profile's name stay so.
  if (!take_as_profiles()) profiles_.assign(columns_.size(), "");
  for (int c = 0; c < count_of(assets); ++c) {
    columns_[c].asset = assets[c];
    if (assets[c] == Asset::kProfile) profiles_[c] = columns_[c].name;
  }
  const std::size_t terms = with(Asset::kExcess).size() + with(Asset::kProtection).size();
  const bool is_allocation = with(Asset::kExcess).size() == 1 && terms == 2 && in_use().size() == 2;
  if (!with(Asset::kUnknown).empty() || in_use().empty() || (terms > 0 && !is_allocation)) ask();
}

/// Columns that each name a profile, and are not the parts of one whole.
bool GlideColumns::take_as_profiles() {
  const std::vector<int> named =
      those([&](int c) { return asset(c) != Asset::kIgnored && !profiles_[c].empty(); });
  std::set<std::string> names;
  for (const int c : named) names.insert(profiles_[c]);
  if (names.size() < 2 || is_whole(named)) return false;
  for (const int c : named) {
    const bool is_alone = std::count(profiles_.begin(), profiles_.end(), profiles_[c]) == 1;
    if (named_[c].is_guess || asset(c) == Asset::kUnknown)
      columns_[c].asset = is_alone ? Asset::kProfile : Asset::kUnknown;
  }
  return true;
}

/// A fund's excess and protection returns are two exposures, which need not add up.
bool GlideColumns::take_as_allocation() {
  const std::vector<int> protections = with(Asset::kProtection);
  const std::vector<int> others =
      those([&](int c) { return asset(c) == Asset::kExcess || asset(c) == Asset::kStocks; });
  if (protections.size() != 1 || others.size() != 1 || in_use().size() != 2) return false;
  const auto exceeds = [&](const Band& band) {
    return share(band, protections[0]) + share(band, others[0]) > 1.02;
  };
  if (!is_allocation() && std::none_of(bands_.begin(), bands_.end(), exceeds)) return false;
  columns_[others[0]].asset = Asset::kExcess;
  return true;
}

/// Risk falls with age. That settles one or two columns, and three that come without any heading.
void GlideColumns::guess_by_course() {
  const std::vector<int> open = those([&](int c) { return asset(c) != Asset::kIgnored; });
  const int size = count_of(open);
  const bool first_rises =
      share(bands_.back(), open[0]) > share(bands_.front(), open[0]) + kClearChange;
  if (is_bare_ && size <= 3 && !first_rises) {
    for (int i = 0; i < size; ++i) columns_[open[i]].asset = static_cast<Asset>(i);
    return;
  }
  if (size > 2 || (size == 2 && !is_whole(open))) ask();
  const int falling = course(open.front()) < 0 ? open.front() : open.back();
  if (course(falling) >= 0) ask();
  for (const int c : open) {
    const Asset guess = c == falling ? Asset::kStocks : Asset::kBonds;
    if (asset(c) == Asset::kUnknown) columns_[c].asset = guess;
    if ((asset(c) == Asset::kStocks) != (c == falling)) ask();
  }
  path_.warnings.push_back({"columns_by_course", "columns",
                            "The names do not say what the columns hold, so the one that falls "
                            "with age counts as stocks."});
}

void GlideColumns::infer() {
  for (const int c : those([&](int each) { return named_[each].is_measure; })) leave_out(c);
  if (take_as_profiles()) {
    for (const int c : those([&](int each) { return asset(each) != Asset::kIgnored; })) {
      if (profiles_[c].empty()) leave_out(c);
    }
    if (!with(Asset::kUnknown).empty()) ask();
    return;
  }
  profiles_.assign(columns_.size(), "");
  if (take_as_allocation()) {
    for (const int c : with(Asset::kUnknown)) leave_out(c);
    return;
  }
  for (const int c : with(Asset::kExcess)) columns_[c].asset = Asset::kStocks;
  for (const int c : with(Asset::kProtection)) columns_[c].asset = Asset::kBonds;

  // Beside shares that are whole by themselves, a column is something else.
  std::vector<int> whole =
      those([&](int c) { return asset(c) <= Asset::kCash && !named_[c].is_guess; });
  if (!is_whole(whole)) whole = in_use();
  if (is_whole(whole)) {
    for (const int c : those([&](int each) { return asset(each) != Asset::kIgnored; })) {
      if (std::find(whole.begin(), whole.end(), c) == whole.end()) leave_out(c);
    }
  }
  if (!with(Asset::kUnknown).empty()) guess_by_course();

  const std::vector<int> used = in_use();
  const bool has_guess = std::any_of(used.begin(), used.end(), [&](int c) {
    return named_[c].is_guess || (named_[c].asset == Asset::kUnknown && !is_bare_);
  });
  // A lone column of returns would pass for a few stocks.
  constexpr double kLeastShare = 0.2;
  if (used.empty() ||
      (has_guess &&
       (used.size() > 1 ? !is_whole(used) : share(bands_.front(), used[0]) < kLeastShare)) ||
      (with(Asset::kStocks).empty() && !(is_whole(used) && used.size() > 1)))
    ask();
  std::vector<std::string> nearest;
  for (const int c : used) {
    if (named_[c].is_nearest)
      nearest.push_back(
          fmt::format("{} counts as {}", excerpt(columns_[c].name), name_of(asset(c))));
  }
  if (!nearest.empty())
    path_.warnings.push_back(
        {"counted_as_nearest", "columns",
         fmt::format("We know only stocks, bonds and cash, so {}.", fmt::join(nearest, ", and "))});
}

std::vector<GlideColumns::Group> GlideColumns::groups() const {
  std::vector<Group> found;
  for (const int c : in_use()) {
    const auto group = std::find_if(found.begin(), found.end(), [&](const Group& each) {
      return each.profile == profiles_[c];
    });
    (group == found.end() ? found.emplace_back(Group{profiles_[c], {}}) : *group)
        .columns.push_back(c);
  }
  return found;
}

}  // namespace glidelab::reading
