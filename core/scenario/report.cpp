#include "scenario/report.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace glidelab {
namespace {

template <class Row>
std::vector<double> column_of(std::span<const Row> rows, double Row::*member) {
  std::vector<double> values;
  values.reserve(rows.size());
  for (const Row& row : rows) values.push_back(row.*member);
  return values;
}

bool suits(const output::Cell& cell, const Output& column) {
  if (std::holds_alternative<std::monostate>(cell.value)) return column.has_gaps;
  const auto* text = std::get_if<std::string>(&cell.value);
  if (text == nullptr) return column.kind == Output::Kind::kNumberColumn;
  const std::vector<std::string>& choices = column.choices;
  return column.kind == Output::Kind::kTextColumn &&
         (choices.empty() || std::find(choices.begin(), choices.end(), *text) != choices.end());
}

}  // namespace

Rows::Rows(output::Table table) : table_(std::move(table)) {
  for (const Output& column : *table_.columns) {
    if (column.when.empty()) columns_.push_back(column.name);
  }
}

void Rows::add(std::vector<output::Column::Entry> row) {
  std::vector<std::string> names;
  std::vector<output::Cell> cells;
  bool is_sound = true;
  for (std::size_t position = 0; position < table_.columns->size(); ++position) {
    const Output& column = (*table_.columns)[position];
    const std::size_t before = cells.size();
    for (output::Column::Entry& entry : row) {
      if (entry.position != position) continue;
      is_sound = is_sound && suits(entry.cell, column);
      names.push_back(std::move(entry.name));
      cells.push_back(std::move(entry.cell));
    }
    is_sound = is_sound && (cells.size() > before || !column.when.empty());
  }
  if (!is_sound || (!cells_.empty() && names != columns_))
    throw std::logic_error("A row does not fit the table " + table_.name + ".");
  columns_ = std::move(names);
  cells_.push_back(std::move(cells));
}

void Report::add(const output::Summary& summary, const Estimate& estimate) {
  summaries_.push_back({summary, estimate});
}

void Report::add(const output::Series& series, int first, std::span<const Fan> fans) {
  series_.push_back({series, first});
  for (const auto& [name, member] :
       {std::pair{"mean", &Fan::mean}, {"p5", &Fan::p5}, {"p50", &Fan::p50}, {"p95", &Fan::p95}}) {
    series_.back().columns.emplace_back(name, column_of(fans, member));
  }
}

void Report::add(const output::Series& series, int first, std::span<const Estimate> estimates) {
  series_.push_back({series, first});
  series_.back().columns.emplace_back("mean", column_of(estimates, &Estimate::value));
  series_.back().columns.emplace_back("std_error", column_of(estimates, &Estimate::std_error));
}

void Report::add(const output::Series& series, int first, std::span<const double> certain) {
  std::vector<Fan> fans;
  for (const double x : certain) fans.push_back({x, x, x, x});
  add(series, first, fans);
}

void Report::widen_errors(double factor) {
  for (Figure& figure : summaries_) figure.estimate.std_error *= factor;
}

void Report::mark_rough(double tolerance) {
  // One figure in a hundred is off by more standard errors than this.
  constexpr double kReach = 2.576;
  for (auto& [summary, estimate, lacks_error, is_rough] : summaries_) {
    const double size = std::abs(estimate.value + (summary.unit == Unit::kEffect ? 1 : 0));
    is_rough = lacks_error || kReach * estimate.std_error > tolerance * size;
  }
}

}  // namespace glidelab
