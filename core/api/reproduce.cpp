#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "api/published.hpp"
#include "base/size.hpp"
#include "glidelab/glidelab.hpp"
#include "scenario/presets.hpp"

namespace glidelab {
namespace {

using published::merged;

/// A paper's tables as we read it first, and then again under each other reading.
Json tables_of(const Json& paper) {
  Json tables = paper.at("values").at("tables");
  for (const Json& reading : paper.at("values").value("readings", Json::array())) {
    const std::string preset = reading.at("preset");
    const Json& names = reading.at("tables");
    for (Json table : paper.at("values").at("tables")) {
      if (std::find(names.begin(), names.end(), table.at("name")) == names.end()) continue;
      table["name"] = fmt::format("{} ({})", table.at("name").get<std::string>(), preset);
      // A reading may settle what the columns leave open.
      for (Json& row : table.at("rows")) {
        for (const int column : reading.value("without_columns", std::vector<int>()))
          row.at("printed").at(column) = nullptr;
      }
      table["reading"] = table["scenario"]["preset"] = preset;
      tables.push_back(std::move(table));
    }
  }
  return tables;
}

/// A published table's columns that share one scenario, and so one run.
struct Job {
  const Json* table;
  Json scenario;
  std::vector<int> columns;
};

std::vector<Job> jobs_of(const Json& tables) {
  std::vector<Job> jobs;
  for (const Json& table : tables) {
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

/// The most specific entry that has the key decides.
Json setting(const char* key, std::initializer_list<const Json*> entries, Json fallback) {
  for (const Json* entry : entries) {
    if (entry->contains(key)) return entry->at(key);
  }
  return fallback;
}

Json compare(const Json& table, const Json& row, int index, const published::Results& results) {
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
  const auto [ours, error] = published::measure(results, figure, cell["unit"]);
  const double leeway = published::rounding_of(printed) + get("allowance", 0).get<double>();
  cell["ours"] = ours;
  cell["error"] = error;
  if (printed.empty()) {
    cell["verdict"] = "cannot be checked";
    cell["reason"] = get("reason", "");
  } else if (std::abs(ours - std::stod(printed)) > leeway + 3 * error) {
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
               "cannot be checked."},
              {"claim_rule", published::kClaimRule}};
  for (const auto& paper : presets_in("published").items()) {
    const Json& values = paper.value().at("values");
    Json entry = {{"name", paper.key()},
                  {"source", paper.value().at("source")},
                  {"main_reason", values.at("main_reason")},
                  {"readings", Json::array()}};
    const Json tables = tables_of(paper.value());
    const std::vector<Job> jobs = jobs_of(tables);
    for (const Json& reading : values.value("readings", Json::array())) {
      const std::string model = tables.back().at("scenario").at("model");
      const std::string preset = reading.at("preset");
      entry["readings"].push_back(
          {{"preset", preset}, {"reason", presets_in(model).at(preset).at("description")}});
    }
    for (const Json& claim : values.at("claims")) {
      const std::size_t job = jobs.size() + entry["claims"].size();
      entry["claims"].push_back({{"claim", claim.at("claim")}, {"job", job}});
    }
    for (const Json& table : tables) {
      Json described = {{"name", table.at("name")},
                        {"title", table.at("title")},
                        {"allowance", table.value("allowance", 0.0)}};
      if (table.contains("reading")) described["reading"] = table.at("reading");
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
  const Json& found = presets_in("published").at(name);
  const Json& claims = found.at("values").at("claims");
  const Json tables = tables_of(found);
  const std::vector<Job> jobs = jobs_of(tables);
  const int count = count_of(jobs);
  complete(fields::integer({}, Unit::kNone, 0, count + count_of(claims) - 1), job, "job");

  const Progress progress(on_progress);
  if (job >= count)
    return Json::array({published::test_claim(claims.at(job - count), progress)}).dump();
  const Job& work = jobs[job];
  const published::Results results = published::run_twice(work.scenario, progress);
  Json cells = Json::array();
  for (const int column : work.columns) {
    for (const Json& row : work.table->at("rows")) {
      if (row.at("printed").at(column).is_null()) continue;
      cells.push_back(compare(*work.table, row, column, results));
    }
  }
  return cells.dump();
}

}  // namespace glidelab
