#pragma once

#include <list>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/diagnostics.hpp"
#include "numerics/statistics.hpp"
#include "scenario/output.hpp"
#include "scenario/wanted.hpp"

namespace glidelab {

/// A table that is being filled.
class Rows {
 public:
  explicit Rows(output::Table table);

  /// Takes an entry for each column, in any order. Throws std::logic_error for a row that breaks
  /// the table's declaration.
  void add(std::vector<output::Column::Entry> row);

  [[nodiscard]] const std::string& name() const { return table_.name; }
  [[nodiscard]] const std::vector<std::string>& columns() const { return columns_; }
  [[nodiscard]] const std::vector<std::vector<output::Cell>>& cells() const { return cells_; }

 private:
  output::Table table_;
  std::vector<std::string> columns_;
  std::vector<std::vector<output::Cell>> cells_;
};

/// Collects a model's result.
class Report {
 public:
  struct Columns {
    output::Series series;
    int first;
    std::vector<std::pair<const char*, std::vector<double>>> columns;
  };

  struct Figure {
    output::Summary summary;
    Estimate estimate;
    /// Whether it is a sample's, although it has no standard error.
    bool lacks_error = false;
    bool is_rough = false;
  };

  explicit Report(Wanted wanted = {}) : wanted_(std::move(wanted)) {}

  /// It takes the other outputs too, but they are not written.
  [[nodiscard]] const Wanted& wanted() const { return wanted_; }

  void add(const output::Summary& summary, const Estimate& estimate);
  void add(const output::Summary& summary, double exact) { add(summary, Estimate{exact, 0}); }
  /// A sample's figure whose error is not measured.
  void add_sampled(const output::Summary& summary, double value) {
    summaries_.push_back({summary, {value, 0}, true});
  }

  /// Columns mean, p5, p50 and p95, from the age or year `first` on.
  void add(const output::Series& series, int first, std::span<const Fan> fans);
  /// Columns mean and std_error: one figure per age, not a distribution.
  void add(const output::Series& series, int first, std::span<const Estimate> estimates);
  /// Columns mean, p5, p50 and p95, all equal.
  void add(const output::Series& series, int first, std::span<const double> certain);

  /// The rows live as long as the report.
  Rows& add(const output::Table& table) { return tables_.emplace_back(table); }
  void add(Rows rows) { tables_.push_back(std::move(rows)); }

  /// Multiplies the standard error of every summary so far.
  void widen_errors(double factor);

  /// Marks each summary so far that may be off by more than this share: of its size, or for an
  /// effect, of the certainty equivalent that it changes. A sampled one without an error may always
  /// be.
  void mark_rough(double tolerance);

  /// Goes into the result's scenario, which then runs the same whatever the defaults become.
  void used_paths(int paths) { paths_ = paths; }
  [[nodiscard]] int paths() const { return paths_; }

  Warnings& warnings() { return warnings_; }
  void warn(const Warnings& more) { warnings_.insert(warnings_.end(), more.begin(), more.end()); }

  [[nodiscard]] const std::vector<Figure>& summaries() const { return summaries_; }
  [[nodiscard]] const std::vector<Columns>& series() const { return series_; }
  [[nodiscard]] const std::list<Rows>& tables() const { return tables_; }
  [[nodiscard]] const Warnings& warnings() const { return warnings_; }

 private:
  Wanted wanted_;
  std::vector<Figure> summaries_;
  std::vector<Columns> series_;
  std::list<Rows> tables_;
  Warnings warnings_;
  int paths_ = 0;
};

}  // namespace glidelab
