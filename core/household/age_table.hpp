#pragma once

#include <algorithm>
#include <vector>

namespace glidelab {

/// A figure that changes in steps with age. Each row holds from its age until the next row's, and
/// the first row also holds before its age.
class AgeTable {
 public:
  struct Row {
    int age;
    double value;

    bool operator==(const Row&) const = default;
  };

  AgeTable() = default;
  explicit AgeTable(double value) : rows_{{0, value}} {}
  /// At least one row, by rising age.
  explicit AgeTable(std::vector<Row> rows) : rows_(std::move(rows)) {}

  bool operator==(const AgeTable&) const = default;

  [[nodiscard]] double at(int age) const {
    const auto after =
        std::find_if(rows_.begin() + 1, rows_.end(), [&](const Row& row) { return row.age > age; });
    return (after - 1)->value;
  }

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] bool is_ever_positive() const {
    return std::any_of(rows_.begin(), rows_.end(), [](const Row& row) { return row.value > 0; });
  }

  [[nodiscard]] AgeTable plus(double amount) const {
    AgeTable shifted = *this;
    for (Row& row : shifted.rows_) row.value += amount;
    return shifted;
  }

 private:
  std::vector<Row> rows_{{0, 0}};
};

}  // namespace glidelab
