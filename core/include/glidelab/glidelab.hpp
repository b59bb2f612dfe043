#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// Glidelab's whole interface: JSON text in, JSON text out. Calls share no state, so any number of
/// threads may make them at once.
namespace glidelab {

/// Input that cannot be used. `what()` names the field, its value and what is allowed.
class InputError : public std::runtime_error {
 public:
  InputError(std::string code, std::string path, const std::string& problem,
             std::vector<std::string> choices = {})
      : std::runtime_error(path.empty() ? problem : path + ": " + problem),
        code_(std::move(code)),
        path_(std::move(path)),
        choices_(std::move(choices)) {}

  /// Stable across releases, such as "out_of_range".
  [[nodiscard]] const std::string& code() const { return code_; }
  /// The field, such as "person.age", or empty.
  [[nodiscard]] const std::string& path() const { return path_; }

  /// If the error is a question, its answers: values for the field that `path` names.
  [[nodiscard]] const std::vector<std::string>& choices() const { return choices_; }

 private:
  std::string code_;
  std::string path_;
  std::vector<std::string> choices_;
};

/// Gets the share of the work that is done, from 0 to 1.
using OnProgress = std::function<void(double)>;

/// Solves a scenario. The result holds `scenario`, `summary`, `series`, `tables` and `warnings`.
std::string run(std::string_view scenario, const OnProgress& on_progress = {});

/// Part 0, 1, ... of the work for a scenario, so that several threads can share it. In `fund` that
/// is sums over some of the runs, and part 0 is never empty. In `lifecycle` it is some of the
/// variants, which two or four parts share best. In `dc` it is the best policy, or the plan.
std::vector<double> run_part(std::string_view scenario, int part, int parts,
                             const OnProgress& on_progress = {});

/// The result from any parts, joined end to end. `dc` and `lifecycle` do what those leave, and give
/// exactly the result of `run`. `fund` reports on the runs that they hold: all parts give the
/// result of `run` up to rounding, and may also be added entry by entry.
std::string combine(std::string_view scenario, const std::vector<double>& parts,
                    const OnProgress& on_progress = {});

/// The scenario with every field filled in from its preset and the defaults.
std::string resolve(std::string_view scenario);

/// The scenario with one field set, from an assignment such as "person.age=40" or
/// "bonds[0].kind=nominal". The value is JSON, or else plain text.
std::string assign(std::string_view scenario, std::string_view assignment);

/// The JSON Schema of a scenario.
std::string schema();

/// What each model's results hold: every summary, series and table, with its unit and meaning.
std::string result_schema();

/// Every preset with its description, source and values, by model, and the markets'.
std::string presets();

/// The papers whose figures can be reproduced: their tables, each table's jobs, and the rule for a
/// verdict.
std::string papers();

/// Runs one job of a paper. Gives a list of published figures, each with ours and a verdict.
std::string reproduce(std::string_view paper, int job, const OnProgress& on_progress = {});

/// A data file as it is stored. `name` appears in messages, and can select its columns.
struct DataFile {
  std::string name;
  std::string bytes;
};

constexpr std::size_t kMaxDataBytes = 50'000'000;

/// For the files of one scenario set together.
constexpr std::size_t kMaxSetBytes = 300'000'000;

/// Market paths from outside. They never change, so threads may share them.
struct ScenarioSet;
using Scenarios = std::shared_ptr<const ScenarioSet>;

/// From the Dutch central bank's workbook or its sheets, a plain table, or a history.
Scenarios read_scenarios(const std::vector<DataFile>& files, const OnProgress& on_progress = {});

/// As `run`, on these paths in place of the scenario's market. With none, it is `run`.
std::string run_on(std::string_view scenario, const Scenarios& scenarios,
                   const OnProgress& on_progress = {});

/// As `run_on`, for a caller that would only parse the digits again. Each column of a series but
/// its axis is appended to `numbers`, and the text has the column's length in its place.
std::string run_with_series_apart(std::string_view scenario, const Scenarios& scenarios,
                                  std::vector<double>& numbers, const OnProgress& on_progress = {});

/// To carry scenarios to another instance of the same release. It is no format for storage.
std::string pack_scenarios(const Scenarios& scenarios);
Scenarios unpack_scenarios(std::string_view bytes);

/// The first paths of a scenario's market as CSV, in the plain table that `read_scenarios` takes.
std::string write_paths(std::string_view scenario, int paths, int years);

/// Estimates from data files. The request is {"estimator": ...} with that estimator's options. The
/// result has the parts of `run`'s, and `request` and `block`; its `scenario` uses the block.
std::string calibrate(std::string_view request, const std::vector<DataFile>& files,
                      const OnProgress& on_progress = {});

/// The JSON Schema of a request to `calibrate`.
std::string calibration_schema();

/// As `result_schema`, for the results of `calibrate`.
std::string calibration_result_schema();

/// The scenario with the block of a result of `calibrate` in its place.
std::string with_estimates(std::string_view scenario, std::string_view estimates);

/// A provider's table of ages, or years to retirement, and shares: {"rows"} for `plan.table`, or
/// else {"problem", "line"}. Both come with "warnings", and with "columns": how each was taken.
std::string read_glide_path(std::string_view text, int retirement_age);
/// The same with "stocks", "bonds", "cash" or "ignore" for each column of shares.
std::string read_glide_path(std::string_view text, int retirement_age,
                            const std::vector<std::string>& columns);

/// What is known beside a provider's table.
struct GlidePathOptions {
  int retirement_age = 67;
  /// For a table that counts to the state pension. Zero for the retirement age.
  int state_pension_age = 0;
  /// Today's. Without it, a table by year of birth is refused.
  int year = 0;
  /// As above, or "profile", "excess" or "protection".
  std::vector<std::string> columns;
  /// What the first column counts: "ages", "years", "months" or "birth_years". Empty to find out.
  std::string counts;
};
/// A table of several profiles gives {"profiles": [{"name", "rows"}]}, and a fund's allocation
/// rules give {"solidarity"}. Having no single path, each has its key as its "problem" too.
std::string read_glide_table(std::string_view text, const GlidePathOptions& options);

/// The JSON or XML download from Mijnpensioenoverzicht: {"person"} for the planner, "household" and
/// "warnings". "providers" has the rights by provider, for confirming; it identifies a person.
std::string read_overview(std::string_view bytes);

/// {"error": {"code", "path", "message"}}, with "choices" for a question.
std::string to_json(const InputError& error);

/// JSON text laid out for reading.
std::string indented(std::string_view json);

std::string version();

}  // namespace glidelab
