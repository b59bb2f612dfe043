#include "run.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <deque>
#include <future>
#include <iostream>
#include <optional>

#include "data_files.hpp"
#include "glidelab/glidelab.hpp"
#include "line_reader.hpp"
#include "ordered_pool.hpp"
#include "summary_table.hpp"
#include "terminal.hpp"

namespace glidelab::command {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::size_t kScenarioLimit = 1 << 20;

/// What --set, --with and --scenarios do to a scenario.
class Overrides {
 public:
  explicit Overrides(const RunOptions& options) : assignments_(options.assignments) {
    for (const std::string& file : options.estimates)
      estimates_.push_back(read_input(file, kScenarioLimit));
    if (options.scenarios.empty()) return;
    ProgressBar bar;
    scenarios_ = read_scenarios(read_data_files(options.scenarios, kMaxSetBytes),
                                [&](double done) { bar.show(done); });
  }

  [[nodiscard]] const Scenarios& scenarios() const { return scenarios_; }

  [[nodiscard]] std::string applied_to(std::string scenario) const {
    // The model must be known before the estimates find their place, and --set has the last word.
    for (const std::string& assignment : assignments_) {
      if (assignment.starts_with("model=") || assignment.starts_with("preset="))
        scenario = assign(scenario, assignment);
    }
    for (const std::string& estimates : estimates_) scenario = with_estimates(scenario, estimates);
    for (const std::string& assignment : assignments_) scenario = assign(scenario, assignment);
    return scenario;
  }

 private:
  std::vector<std::string> assignments_;
  std::vector<std::string> estimates_;
  Scenarios scenarios_;
};

/// Spares the work for series and tables, unless the scenario names its own outputs.
std::string for_summary(const std::string& scenario) {
  try {
    const bool names_outputs = scenario.find(R"("outputs":)") != std::string::npos;
    return names_outputs ? scenario : assign(scenario, R"(solver.outputs=["summary"])");
  } catch (const InputError&) {
    return scenario;  // the run then says what is wrong with it
  }
}

/// The label and model, as far as the scenario has them.
Json names_in(const Json& scenario) {
  Json names = Json::object();
  for (const char* key : {"label", "model"}) {
    if (scenario.contains(key) && scenario.at(key).is_string()) names[key] = scenario.at(key);
  }
  return names;
}

std::string summary_of(const std::string& text) {
  const Json result = Json::parse(text);
  Json summary = names_in(result.at("scenario"));
  for (const char* key : {"summary", "warnings"}) summary[key] = result.at(key);
  return summary.dump();
}

constexpr std::string_view kErrorStart = R"({"error":)";

/// Starts with `kErrorStart`.
std::string error_line(const InputError& error, const std::string& scenario) {
  Json line = Json::parse(to_json(error));
  // Text that the core would not even parse may be too large or too deep to try again.
  if (error.code() != "malformed_json" && error.code() != "too_large")
    line.update(names_in(Json::parse(scenario, nullptr, false)));
  return line.dump();
}

std::string outcome_of(const std::string& line, const Overrides& overrides, bool summary) {
  try {
    const std::string scenario = overrides.applied_to(line);
    const std::string result =
        run_on(summary ? for_summary(scenario) : scenario, overrides.scenarios());
    return summary ? summary_of(result) : result;
  } catch (const InputError& error) {
    return error_line(error, line);
  } catch (const std::bad_alloc&) {
    return error_line({"out_of_memory", "", "There is not enough memory; use fewer --threads."},
                      line);
  }
}

bool run_lines(const RunOptions& options, const Overrides& overrides) {
  LineReader input(options.file.empty() ? "-" : options.file, kScenarioLimit);
  std::optional<SummaryTable> table;
  if (options.csv) table.emplace();
  std::deque<std::size_t> numbers;
  bool all_solved = true;
  OrderedPool pool(options.threads, [&](const std::string& outcome) {
    if (outcome.starts_with(kErrorStart)) {
      all_solved = false;
      std::cerr << "glidelab: line " << numbers.front() << ": "
                << Json::parse(outcome).at("error").value("message", "") << '\n';
    }
    if (table) table->add(numbers.front(), Json::parse(outcome));
    if (!table) std::cout << outcome << '\n' << std::flush;
    numbers.pop_front();
  });
  const bool summary = options.summary || options.csv;
  for (std::size_t number = options.first_line; std::cout; ++number) {
    // The writer may be waiting for an answer before it asks again.
    if (input.would_wait()) pool.finish();
    const std::optional<std::string> line = input.next();
    if (!line) break;
    if (line->size() <= kScenarioLimit && line->find_first_not_of(" \t\r") == std::string::npos)
      continue;
    numbers.push_back(number);
    pool.submit(
        [&overrides, summary, text = *line] { return outcome_of(text, overrides, summary); });
  }
  pool.finish();
  if (table) table->write(std::cout);
  return all_solved;
}

std::string run_in_parts(const std::string& scenario, int parts, const OnProgress& on_progress) {
  constexpr double kShareOfParts = 0.8;
  std::vector<std::future<std::vector<double>>> others;
  for (int part = 1; part < parts; ++part)
    others.push_back(std::async(std::launch::async, run_part, scenario, part, parts, OnProgress()));
  std::vector<double> joined =
      run_part(scenario, 0, parts, [&](double done) { on_progress(kShareOfParts * done); });
  for (std::future<std::vector<double>>& other : others) {
    const std::vector<double> more = other.get();
    joined.insert(joined.end(), more.begin(), more.end());
  }
  return combine(scenario, joined,
                 [&](double done) { on_progress(std::lerp(kShareOfParts, 1, done)); });
}

/// These models give the same result however they are split. A preview is too short to gain.
int count_parts(const std::string& text, unsigned threads) {
  const Json scenario = Json::parse(text, nullptr, false);
  const auto says = [&](const char* field, const char* value) {
    const Json::json_pointer place(field);
    return scenario.contains(place) && scenario.at(place) == value;
  };
  const bool has_variants =
      says("/model", "lifecycle") || (says("/model", "dc") && scenario.contains("plan"));
  if (!has_variants || says("/solver/quality", "preview")) return 1;
  return static_cast<int>(std::bit_floor(std::min(count_threads(threads), 4U)));
}

void run_one(const RunOptions& options, const Overrides& overrides) {
  std::string scenario =
      overrides.applied_to(options.file.empty() ? "{}" : read_input(options.file, kScenarioLimit));
  if (options.summary || options.csv) scenario = for_summary(scenario);
  const int parts = overrides.scenarios() ? 1 : count_parts(scenario, options.threads);
  std::string result;
  {
    ProgressBar bar;
    const auto show = [&](double done) { bar.show(done); };
    result = parts > 1 ? run_in_parts(scenario, parts, show)
                       : run_on(scenario, overrides.scenarios(), show);
  }
  if (!options.csv) return print_json(options.summary ? summary_of(result) : result);
  SummaryTable table;
  table.add(1, Json::parse(summary_of(result)));
  table.write(std::cout);
}

}  // namespace

bool run_scenarios(const RunOptions& options) {
  const Overrides overrides(options);
  if (options.lines) return run_lines(options, overrides);
  run_one(options, overrides);
  return true;
}

void print_paths(const RunOptions& options, int paths, int years) {
  const std::string scenario =
      options.file.empty() ? R"({"model": "planner"})" : read_input(options.file, kScenarioLimit);
  std::cout << write_paths(Overrides(options).applied_to(scenario), paths, years);
}

}  // namespace glidelab::command
