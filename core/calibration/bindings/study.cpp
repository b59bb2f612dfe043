#include "calibration/bindings/study.hpp"

#include <fmt/format.h>

#include <charconv>

#include "base/size.hpp"
#include "reading/text.hpp"
#include "reading/workbook.hpp"
#include "scenario/result_json.hpp"

namespace glidelab::calibration {

Study::Study(Json given, const std::vector<DataFile>& given_files, const std::vector<Key>& keys,
             Progress on_progress)
    : request(std::move(given)), files(given_files), progress(std::move(on_progress)), data([&] {
        Conventions conventions;
        if (const auto order = option("date_order")) {
          conventions.date_order =
              order == "day-first" ? DateOrder::kDayFirst : DateOrder::kMonthFirst;
        }
        if (const auto mark = option("decimal_mark")) {
          conventions.decimal_mark = mark == "point" ? DecimalMark::kPoint : DecimalMark::kComma;
        }
        return conventions;
      }()) {
  if (keys.empty()) return;
  constexpr std::size_t kMostFiles = 100;
  std::size_t bytes = 0;
  for (const DataFile& file : files) bytes += file.bytes.size();
  if (files.size() > kMostFiles || (files.size() > 1 && bytes > 2 * kMaxDataBytes)) {
    throw InputError(
        "too_large", "",
        fmt::format("There are {} files of {} MB in all; the limits are {} files and {} MB.",
                    files.size(), bytes / 1'000'000, kMostFiles, 2 * kMaxDataBytes / 1'000'000));
  }
  for (const DataFile& file : with_sheets_as_text(files)) {
    std::string text = decode(file.bytes, file.name);
    if (trimmed(text).starts_with('{')) {
      documents.push_back(parse_json(text));
    } else {
      data.add(file.name, std::move(text), keys);
    }
  }
  if (data.sources().empty())
    throw InputError("no_table", "", "Give at least one file with a table.");
}

std::optional<std::string> Study::option(const std::string& name) const {
  if (!request.contains(name)) return std::nullopt;
  return request.at(name).get<std::string>();
}

std::vector<std::string> Study::options(const std::string& name) const {
  return request.value(name, std::vector<std::string>());
}

void Study::warn(const std::string& code, const std::string& option, const std::string& message) {
  report.warnings().push_back({code, option, message});
}

void Study::explain(const std::string& role, const Series& series, const std::string& reading,
                    const std::string& period) {
  const ColumnTable& table = results().columns;
  columns_.add({table.role(role), table.file(series.file()), table.column(series.name()),
                table.read_as(reading), table.used(period)});
}

void Study::parameter(const std::string& name, const Estimate& estimate) {
  const ParameterTable& table = results().parameters;
  parameters_.add(
      {table.parameter(name), table.value(estimate.value), table.std_error(estimate.std_error)});
}

void Study::parameters(const std::string& name, const Matrix& values, const Matrix& std_errors) {
  for (Eigen::Index i = 0; i < values.rows(); ++i) {
    for (Eigen::Index j = 0; j < values.cols(); ++j) {
      if (values(i, j) == 0 && std_errors(i, j) == 0) continue;
      parameter(values.cols() == 1 ? fmt::format("{}[{}]", name, i)
                                   : fmt::format("{}[{}][{}]", name, i, j),
                {values(i, j), std_errors(i, j)});
    }
  }
}

void Study::headline(const output::Summary& summary, const Estimate& estimate) {
  report.add(summary, estimate);
  parameter(summary.name, estimate);
}

Json Study::finish() && {
  constexpr int kMostListed = 50;
  report.add(std::move(parameters_));
  report.add(std::move(columns_));
  const FileTable& read = results().files;
  const DroppedRowTable& unread = results().dropped_rows;
  Rows& tables = report.add(read);
  Rows& dropped = report.add(unread);
  for (const Source& source : data.sources()) {
    const Table& table = source.table;
    const char* layout = table.is_wide              ? "keys along the top"
                         : source.groups.size() > 1 ? "long"
                                                    : "a column per series";
    const auto [earliest, latest] = std::minmax_element(
        source.dates.begin(), source.dates.end(), [](const Date& a, const Date& b) {
          return std::pair(a.month_number(), a.day) < std::pair(b.month_number(), b.day);
        });
    const bool is_dated = !source.dates.empty();
    const int first = is_dated ? static_cast<int>(earliest - source.dates.begin()) : 0;
    const int last =
        is_dated ? static_cast<int>(latest - source.dates.begin()) : count_of(table.rows) - 1;
    const std::string keys = fmt::format("{} to {}{}{}", table.cell(first, table.key_column).text,
                                         table.cell(last, table.key_column).text,
                                         source.date_order.empty() ? "" : ", ", source.date_order);
    tables.add({read.file(table.grid.file), read.separator(table.grid.separator),
                read.layout(layout), read.keys(keys), read.rows(table.rows.size()),
                read.dropped_rows(table.dropped.size())});
    for (int i = 0; i < std::min(count_of(table.dropped), kMostListed); ++i) {
      const DroppedRow& row = table.dropped[i];
      dropped.add({unread.file(table.grid.file), unread.row(row.row), unread.reason(row.reason),
                   unread.excerpt(excerpt(row.text))});
    }
  }
  return result_json(report);
}

Field range_option(About about) { return fields::text(std::move(about), 20).optional(); }

Range read_range(const Study& study, const std::string& name) {
  const std::string text = study.option(name).value_or(":");
  bool is_sound = true;
  const auto end_at = [&](std::string_view part) -> std::optional<int> {
    part = trimmed(part);
    if (part.empty()) return std::nullopt;
    int value = 0;
    const auto [stop, error] = std::from_chars(part.data(), part.data() + part.size(), value);
    is_sound = is_sound && error == std::errc() && stop == part.data() + part.size() &&
               value >= 0 && value <= 9999;
    return value;
  };
  const std::size_t colon = text.find_first_of(":-");
  const Range range{end_at(text.substr(0, colon)),
                    end_at(colon == std::string::npos ? text : text.substr(colon + 1))};
  if (is_sound && range.from.value_or(0) <= range.to.value_or(9999)) return range;
  throw InputError("wrong_type", name,
                   fmt::format("{} is not a range; write the first and the last, as in {}.",
                               excerpt(text), name == "ages" ? "25:99" : "1970:2019"));
}

Field column_option(About about) { return fields::text(std::move(about), 400).optional(); }

}  // namespace glidelab::calibration
