#include "read.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <chrono>
#include <map>
#include <memory>
#include <nlohmann/json.hpp>

#include "glidelab/glidelab.hpp"
#include "terminal.hpp"

namespace glidelab::command {
namespace {

using Document = nlohmann::ordered_json;

struct ReadOptions {
  std::string file;
  GlidePathOptions table;
  bool names_providers = false;
};

[[noreturn]] void refuse_glide_path(const Document& read) {
  const std::string problem = read.at("problem");
  if (problem == "columns") {
    std::vector<std::string> names;
    for (const Document& column : read.at("columns")) names.push_back(column.at("name").dump());
    throw InputError(
        "ambiguous_data", "",
        fmt::format(
            "Neither the names nor the figures tell what the columns {} hold. Settle it "
            "with --columns, and stocks, bonds, cash, ignore or profile for each, between commas.",
            fmt::join(names, ", ")));
  }
  if (problem == "rises")
    throw InputError(
        "ambiguous_data", "",
        "Read so, the share in stocks rises with age, which is unusual. Settle it with "
        "--counts and ages, years or months for the first column, or with --columns.");
  const std::map<std::string, const char*> reasons{
      {"unreadable", "is not an age with a share for each column."},
      {"age",
       "has an age outside 15 to 120. If it counts years to retirement, say so in a heading."},
      {"share", "has shares that are negative or add up to over 100%."},
      {"repeated", "has an age that another row has too."}};
  if (!reasons.contains(problem))
    throw InputError("no_table", "", "No line starts with an age and a share.");
  throw InputError("malformed_table", "", read.at("line").dump() + " " + reasons.at(problem));
}

void print_glide_path(const ReadOptions& options) {
  const Document read =
      Document::parse(read_glide_table(read_input(options.file, kMaxDataBytes), options.table));
  Document fields;
  if (read.contains("rows")) fields["table"] = read.at("rows");
  if (read.contains("solidarity")) fields["solidarity"] = read.at("solidarity");
  for (const Document& profile : read.value("profiles", Document::array()))
    fields["profiles"].push_back({{"name", profile.at("name")},
                                  {"plan", {{"rule", "table"}, {"table", profile.at("rows")}}}});
  if (fields.empty()) refuse_glide_path(read);
  for (const char* key : {"columns", "warnings"}) fields[key] = read.at(key);
  print_json(fields.dump());
}

void print_overview(const ReadOptions& options) {
  Document read = Document::parse(read_overview(read_input(options.file, kMaxDataBytes)));
  if (!options.names_providers) read.erase("providers");
  read.erase("unused");
  print_json(read.dump());
}

}  // namespace

void add_read(CLI::App& app) {
  const auto options = std::make_shared<ReadOptions>();
  CLI::App* parent = app.add_subcommand(
      "read", "Turn a provider's table or a pension overview into fields of a scenario");
  parent->require_subcommand(1);
  CLI::App* path =
      parent->add_subcommand("glide-path", "A table of ages and shares, for plan.table");
  path->add_option("file", options->file, "Text or xlsx, or - for standard input")->required();
  path->add_option("--retirement-age", options->table.retirement_age,
                   "For a table that counts years to retirement")
      ->check(CLI::Range(18, 100))
      ->capture_default_str();
  path->add_option("--state-pension-age", options->table.state_pension_age,
                   "For a table that counts to the state pension")
      ->check(CLI::Range(50, 100));
  const std::chrono::year_month_day today(
      std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()));
  options->table.year = static_cast<int>(today.year());
  path->add_option("--year", options->table.year, "Today's, for a table by year of birth")
      ->check(CLI::Range(1950, 2200));
  path->add_option("--counts", options->table.counts, "What the first column counts")
      ->type_name("ages|years|months|birth_years");
  path->add_option("--columns", options->table.columns, "What each column of shares holds")
      ->type_name("stocks,bonds,cash,ignore,profile,excess,protection")
      ->delimiter(',')
      ->allow_extra_args(false);
  path->callback([=] { print_glide_path(*options); });
  CLI::App* overview = parent->add_subcommand(
      "overview", "The download from mijnpensioenoverzicht.nl, for a planner's person");
  overview->add_option("file", options->file, "JSON or XML, or - for standard input")->required();
  overview->add_flag("--providers", options->names_providers,
                     "List the rights by provider too, which identifies a person");
  overview->callback([=] { print_overview(*options); });
}

}  // namespace glidelab::command
