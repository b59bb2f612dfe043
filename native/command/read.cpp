#include "read.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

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
  int retirement_age = 67;
  std::vector<std::string> columns;
};

[[noreturn]] void refuse_glide_path(const Document& read) {
  const std::string problem = read.at("problem");
  if (problem == "columns") {
    std::vector<std::string> names;
    for (const Document& column : read.at("columns")) names.push_back(column.at("name").dump());
    throw InputError(
        "ambiguous_data", "",
        fmt::format("Neither the names nor the figures tell what the columns {} hold. Settle it "
                    "with --columns, and stocks, bonds, cash or ignore for each, between commas.",
                    fmt::join(names, ", ")));
  }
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
  const Document read = Document::parse(read_glide_path(read_input(options.file, kMaxDataBytes),
                                                        options.retirement_age, options.columns));
  if (!read.contains("rows")) refuse_glide_path(read);
  print_json(Document{{"table", read.at("rows")},
                      {"columns", read.at("columns")},
                      {"warnings", read.at("warnings")}}
                 .dump());
}

void print_overview(const ReadOptions& options) {
  Document read = Document::parse(read_overview(read_input(options.file, kMaxDataBytes)));
  read.erase("providers");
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
  path->add_option("--retirement-age", options->retirement_age,
                   "For a table that counts years to retirement")
      ->check(CLI::Range(18, 100))
      ->capture_default_str();
  path->add_option("--columns", options->columns, "What each column of shares holds")
      ->type_name("stocks,bonds,cash,ignore")
      ->delimiter(',')
      ->allow_extra_args(false);
  path->callback([=] { print_glide_path(*options); });
  CLI::App* overview = parent->add_subcommand(
      "overview", "The download from mijnpensioenoverzicht.nl, for a planner's person");
  overview->add_option("file", options->file, "JSON or XML, or - for standard input")->required();
  overview->callback([=] { print_overview(*options); });
}

}  // namespace glidelab::command
