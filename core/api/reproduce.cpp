#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "api/resolve.hpp"
#include "glidelab/glidelab.hpp"
#include "scenario/presets.hpp"

namespace glidelab {
namespace {

/// A published table's columns that share one scenario, and so one run.
struct Job {
  const Json* table;
  Json scenario;
  std::vector<int> columns;
};

Json merged(Json base, const Json& entry, const char* key) {
  if (entry.contains(key)) lay_over(base, entry.at(key));
  return base;
}

std::vector<Job> jobs_of(const Json& paper) {
  std::vector<Job> jobs;
  for (const Json& table : paper.at("values").at("tables")) {
    int index = 0;
    for (const Json& column : table.at("columns")) {
      const Json scenario = merged(table.value("scenario", Json()), column, "scenario");
      if (jobs.empty() || jobs.back().table != &table || jobs.back().scenario != scenario) {
        jobs.push_back({&table, scenario, {}});
      }
      jobs.back().columns.push_back(index++);
    }
  }
  return jobs;
}

/// A figure names a summary entry, a cell of a table, or the first entry of a series.
Estimate look_up(const Json& result, const Json& figure) {
  if (figure.contains("summary")) {
    const Json& entry = result.at("summary").at(figure.at("summary").get<std::string>());
    return {entry.at("value"), entry.at("std_error")};
  }
  if (figure.contains("series")) {
    return {result.at("series").at(figure.at("series").get<std::string>()).at("mean").at(0)};
  }
  const Json& table = result.at("tables").at(figure.at("table").get<std::string>());
  const Json& columns = table.at("columns");
  const auto column = std::find(columns.begin(), columns.end(), figure.at("column"));
  const auto row = std::find_if(table.at("rows").begin(), table.at("rows").end(),
                                [&](const Json& cells) { return cells.at(0) == figure.at("row"); });
  if (row == table.at("rows").end()) throw std::logic_error("no such row: " + figure.dump());
  return {row->at(column - columns.begin())};
}

/// Half a unit of the last printed digit.
double rounding_of(const std::string& printed) {
  const std::size_t point = printed.find('.');
  const std::size_t decimals = point == std::string::npos ? 0 : printed.size() - point - 1;
  return 0.5 * std::pow(10, -static_cast<double>(decimals));
}

Json run_at(Json scenario, const char* quality, const Progress& progress) {
  if (scenario.is_null()) return {};
  scenario["solver"]["quality"] = quality;
  return Json::parse(run(scenario.dump(), progress));
}

/// The most specific entry that has the key decides.
Json setting(const char* key, std::initializer_list<const Json*> entries, Json fallback) {
  for (const Json* entry : entries) {
    if (entry->contains(key)) return entry->at(key);
  }
  return fallback;
}

Json compare(const Json& table, const Json& row, int index, const Json& quick, const Json& full) {
  const Json& column = table.at("columns").at(index);
  const std::string printed = row.at("printed").at(index);
  const auto get = [&](const char* key, Json fallback) {
    return setting(key, {&row, &column, &table}, std::move(fallback));
  };
  Json cell = {{"table", table.at("name")},
               {"row", row.at("label")},
               {"column", column.at("label")},
               {"printed", printed},
               {"unit", get("unit", "")}};
  const Json figure =
      merged(merged(table.value("figure", Json()), column, "figure"), row, "figure");
  if (figure.is_null()) {
    cell["verdict"] = "cannot be checked";
    cell["reason"] = get("reason", "");
    return cell;
  }
  const double scale = cell["unit"] == "%" ? 100 : 1;
  const Estimate ours = look_up(full, figure);
  const Estimate rough = look_up(quick, figure);
  // What the coarser solve changes beyond its own noise stands for the error of the grids.
  const double error =
      scale * std::max(ours.std_error, std::abs(ours.value - rough.value) - 2 * rough.std_error);
  const double leeway = rounding_of(printed) + get("allowance", 0).get<double>();
  cell["ours"] = scale * ours.value;
  cell["error"] = error;
  if (std::abs(scale * ours.value - std::stod(printed)) > leeway + 3 * error) {
    cell["verdict"] = "differs";
    cell["reason"] = get("reason", "We do not know why.");
  } else if (error > std::max(leeway, std::abs(std::stod(printed)) / 10)) {
    cell["verdict"] = "cannot be checked";
    cell["reason"] = "Our own error is too large to tell.";
  } else {
    cell["verdict"] = "agrees";
  }
  return cell;
}

}  // namespace

std::string papers() {
  Json all = {{"rule",
               "A figure agrees if ours is within half its last printed digit, plus the table's "
               "allowance for rounded inputs, plus three times our error. Our error is the larger "
               "of the standard error and the change from quick to full quality beyond sampling "
               "noise. Where only an error above a tenth of the figure would make it agree, it "
               "cannot be checked."}};
  for (const auto& paper : presets_in("published").items()) {
    Json entry = {{"name", paper.key()}, {"source", paper.value().at("source")}};
    const std::vector<Job> jobs = jobs_of(paper.value());
    for (const Json& table : paper.value().at("values").at("tables")) {
      Json described = {{"name", table.at("name")},
                        {"title", table.at("title")},
                        {"allowance", table.value("allowance", 0.0)}};
      for (std::size_t job = 0; job < jobs.size(); ++job) {
        if (jobs[job].table == &table) described["jobs"].push_back(job);
      }
      entry["tables"].push_back(std::move(described));
    }
    all["papers"].push_back(std::move(entry));
  }
  return all.dump();
}

std::string reproduce(std::string_view paper, int job, const OnProgress& on_progress) {
  const Field names = fields::choice({}, preset_names("published"));
  const std::string name = complete(names, std::string(paper), "paper");
  const std::vector<Job> jobs = jobs_of(presets_in("published").at(name));
  complete(fields::integer({}, Unit::kNone, 0, static_cast<double>(jobs.size()) - 1), job, "job");

  const Job& work = jobs[job];
  const Progress progress(on_progress);
  const Json quick = run_at(work.scenario, "quick", progress.part(0, 0.1));
  const Json full = run_at(work.scenario, "full", progress.part(0.1, 1));
  Json cells = Json::array();
  for (const int column : work.columns) {
    for (const Json& row : work.table->at("rows")) {
      if (row.at("printed").at(column).is_null()) continue;
      cells.push_back(compare(*work.table, row, column, quick, full));
    }
  }
  return cells.dump();
}

}  // namespace glidelab
