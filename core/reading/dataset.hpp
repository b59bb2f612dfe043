#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "reading/dates.hpp"
#include "reading/numbers.hpp"
#include "reading/table.hpp"

namespace glidelab::reading {

/// The user's answers to what a file leaves open.
struct Conventions {
  std::optional<DateOrder> date_order;
  std::optional<DecimalMark> decimal_mark;
};

/// One file's table.
struct Source {
  Table table;
  Key key;
  /// By row, if the key is the date.
  std::vector<Date> dates;
  /// "day first" or "month first", if the dates have such an order.
  std::string date_order;
  /// The rows of each country, age or maturity in a long table; one group in any other.
  std::vector<std::vector<int>> groups;
  std::optional<DecimalMark> decimal_mark;
  int series_count = 0;
};

/// One variable: a column of figures, within one group of rows.
struct Series {
  const Source* source;
  int column;
  int group;
  /// The cells that tell its group from the others, and last its column's name.
  std::vector<std::string> labels;
  /// Other cells that go with it, such as a country's code or a unit.
  std::vector<std::string> aliases;

  [[nodiscard]] const std::vector<int>& rows() const { return source->groups[group]; }
  [[nodiscard]] const std::string& file() const { return source->table.grid.file; }
  /// The labels, joined by colons.
  [[nodiscard]] std::string name() const;
  /// The file and the name, for a message.
  [[nodiscard]] std::string place() const;
  /// Labels and aliases; for a file's only series, also the file's name and title.
  [[nodiscard]] std::vector<std::string> descriptions() const;
  /// Whether each part between colons is its file's name, a label or an alias, in any letter case.
  [[nodiscard]] bool answers_to(std::string_view selector) const;
};

/// All variables in the user's files.
class Dataset {
 public:
  explicit Dataset(const Conventions& conventions) : conventions_(conventions) {}

  /// Reads decoded text as a table over the first of the keys that it has. Throws InputError.
  void add(const std::string& file, std::string text, const std::vector<Key>& keys);

  [[nodiscard]] const std::deque<Source>& sources() const { return sources_; }
  [[nodiscard]] const Conventions& conventions() const { return conventions_; }

  using Test = std::function<bool(const Series&)>;
  [[nodiscard]] std::vector<const Series*> all(const Test& test) const;

  /// Those that answer to the selector, or else those in the file of which it is the name without
  /// the extension. Throws a question about `option` if there are none.
  [[nodiscard]] std::vector<const Series*> named(const std::string& selector,
                                                 const std::string& option) const;

  /// The only candidate. Otherwise it throws a question about `option`: which one holds `what`?
  [[nodiscard]] const Series& single(const std::vector<const Series*>& candidates,
                                     const std::string& option, const std::string& what) const;

  /// Selectors for a question's choices.
  [[nodiscard]] std::vector<std::string> selectors(const std::vector<const Series*>& series) const;

 private:
  void add_series(Source& source, const std::vector<int>& date_columns);

  Conventions conventions_;
  std::deque<Source> sources_;
  std::deque<Series> series_;
};

}  // namespace glidelab::reading
