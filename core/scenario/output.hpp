#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "scenario/unit.hpp"

/// Declares what a result holds, each output in one statement:
///
///   struct Results {
///     Outputs out;
///     output::Summary cec = out.summary("cec", Unit::kMoneyPerYear, "...");
///   };
///
/// A report takes only such members, so it cannot hold an output that is not declared. The page's
/// types and the reference of results are generated from the declarations.
namespace glidelab {

struct Output {
  enum class Kind { kSummary, kSeries, kTable, kNumberColumn, kTextColumn };

  Kind kind = Kind::kSummary;
  /// A "#" in it stands for a number.
  std::string name;
  Unit unit = Unit::kNone;
  std::string meaning;
  /// Empty for one that every result has.
  std::string when;
  /// Of a series: "age" or "year".
  std::string axis;
  /// Of a column: a cell may be null.
  bool has_gaps = false;
  /// Of a text column, if it has a fixed set of values.
  std::vector<std::string> choices;
  /// Of a table.
  std::shared_ptr<std::vector<Output>> columns;
};

/// What a declaration gives, for a report to fill.
namespace output {

/// The name with the number in place of its "#", if it has one.
std::string numbered(std::string name, int number);

struct Summary {
  std::string name;
  Unit unit = Unit::kNone;

  Summary operator[](int number) const { return {numbered(name, number), unit}; }
};

/// It runs over ages or years, in steps of one.
struct Series {
  std::string name;
  std::string axis;

  Series operator[](int number) const { return {numbered(name, number), axis}; }
};

struct Cell {
  Cell(std::nullopt_t /*gap*/) {}
  Cell(double number) : value(number) {}
  template <class Whole, std::enable_if_t<std::is_integral_v<Whole>, bool> = true>
  Cell(Whole number) : value(static_cast<long long>(number)) {}
  Cell(const char* text) : value(std::string(text)) {}
  Cell(std::string text) : value(std::move(text)) {}
  template <class Value>
  Cell(const std::optional<Value>& given) : Cell(given ? Cell(*given) : Cell(std::nullopt)) {}

  std::variant<std::monostate, long long, double, std::string> value;
};

struct Column {
  std::string name;
  /// Among the table's declarations.
  std::size_t position = 0;

  struct Entry {
    std::string name;
    std::size_t position;
    Cell cell;
  };
  Entry operator()(Cell cell) const;
  Column operator[](int number) const { return {numbered(name, number), position}; }
};

/// A table's own struct derives from this, and declares the columns in their order.
struct Table {
  std::string name;
  std::shared_ptr<std::vector<Output>> columns;

  struct Options {
    bool has_gaps = false;
    /// For a column that the table may lack.
    const char* when = "";
  };
  static constexpr Options kWithGaps{true, ""};

  [[nodiscard]] Column number(const char* name, Unit unit, const char* meaning,
                              Options options = {false, ""}) const;
  [[nodiscard]] Column text(const char* name, const char* meaning, Unit unit = Unit::kNone) const;
  [[nodiscard]] Column choice(const char* name, const char* meaning,
                              std::vector<std::string> choices) const;
};

}  // namespace output

/// Collects declarations. Copies add to the same list.
class Outputs {
 public:
  [[nodiscard]] output::Summary summary(const std::string& name, Unit unit,
                                        const char* meaning) const;
  [[nodiscard]] output::Series by_age(const std::string& name, Unit unit,
                                      const char* meaning) const;
  [[nodiscard]] output::Series by_year(const std::string& name, Unit unit,
                                       const char* meaning) const;
  [[nodiscard]] output::Table table(const std::string& name, const char* meaning) const;

  /// For outputs that a result may lack. `condition` completes "Present ...".
  [[nodiscard]] Outputs when(const char* condition) const;
  /// For a group that a result has more than once. `sentence` follows each meaning.
  [[nodiscard]] Outputs prefixed(const std::string& prefix, const char* sentence) const;

  [[nodiscard]] const std::vector<Output>& all() const { return *all_; }

 private:
  Output& add(Output::Kind kind, const std::string& name, Unit unit, const char* meaning) const;

  std::shared_ptr<std::vector<Output>> all_ = std::make_shared<std::vector<Output>>();
  std::string prefix_;
  std::string sentences_;
  std::string when_;
};

/// The one instance of a struct of declarations.
template <class Results>
const Results& declared() {
  static const Results results{};
  return results;
}

}  // namespace glidelab
