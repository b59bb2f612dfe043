#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "calibration/bindings/results.hpp"
#include "reading/track.hpp"
#include "scenario/field.hpp"
#include "scenario/report.hpp"

namespace glidelab::calibration {

using namespace reading;

/// One call of `calibrate`: the request, the data, and the report with what was understood.
class Study {
 public:
  /// JSON files are kept apart; the others are read as tables, unless there are no keys.
  Study(Json given, const std::vector<DataFile>& given_files, const std::vector<Key>& keys,
        Progress on_progress);

  const Json request;
  const std::vector<DataFile>& files;
  const Progress progress;
  Dataset data;
  std::vector<Json> documents;
  Report report;

  [[nodiscard]] std::optional<std::string> option(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> options(const std::string& name) const;

  void warn(const std::string& code, const std::string& option, const std::string& message);
  /// Adds a row to the table `columns`.
  void explain(const std::string& role, const Series& series, const std::string& reading,
               const std::string& period);
  /// Adds a row to the table `parameters`, for each entry of a vector or matrix that is not fixed
  /// at zero.
  void parameter(const std::string& name, const Estimate& estimate);
  void parameters(const std::string& name, const Matrix& values, const Matrix& std_errors);
  /// Both a summary and a parameter.
  void headline(const output::Summary& summary, const Estimate& estimate);

  /// The report, with the tables `parameters`, `columns`, `files` and `dropped_rows`.
  [[nodiscard]] Json finish() &&;

 private:
  Rows columns_{results().columns};
  Rows parameters_{results().parameters};
};

/// What an estimator's file gives the API.
struct Estimator {
  About about;
  std::vector<Field> options;
  /// What its tables may run over, in order of preference.
  std::vector<Key> keys;
  /// The model of the result's scenario.
  std::string model;
  /// Gives the block.
  Json (*run)(Study& study);
};

/// Both ends are included, and either may be open.
struct Range {
  std::optional<int> from;
  std::optional<int> to;
};

/// An option such as "1970:2019".
Field range_option(About about);
Range read_range(const Study& study, const std::string& name);

/// An option that names a column.
Field column_option(About about);

}  // namespace glidelab::calibration
