#include <CLI/CLI.hpp>
#include <iostream>
#include <string>
#include <vector>

#include "../allocator.hpp"
#include "calibrate.hpp"
#include "glidelab/glidelab.hpp"
#include "read.hpp"
#include "reproduce.hpp"
#include "run.hpp"
#include "terminal.hpp"

namespace glidelab::command {
namespace {

constexpr int kInvalidInput = 2;

int execute(int argc, char** argv) {
  CLI::App app("Glidelab solves for the best pension plan, and says what any other costs.",
               "glidelab");
  app.set_version_flag("--version", "glidelab " + version());
  app.require_subcommand(1);
  app.footer(
      "Example:\n  glidelab run --set model=lifecycle --set person.age=40 --set person.wealth=3\n\n"
      "Exit status: 0 on success, 2 for invalid input, 1 for anything else.");

  RunOptions options;
  CLI::App* run_command =
      app.add_subcommand("run", "Solve a scenario and print the result as JSON");
  run_command->add_option("file", options.file, "Scenario file, or - for standard input");
  run_command->add_option("--set", options.assignments, "Override a field, as in person.age=40")
      ->type_name("FIELD=VALUE")
      ->allow_extra_args(false);
  run_command->add_option("--with", options.estimates, "Use the estimates in a result of calibrate")
      ->type_name("FILE")
      ->allow_extra_args(false);
  run_command
      ->add_option(
          "--scenarios", options.scenarios,
          "Follow the market paths in a workbook, a table, a history, or a folder of sheets")
      ->type_name("PATH")
      ->allow_extra_args(false);
  CLI::Option* lines = run_command->add_flag(
      "--lines", options.lines, "Read a scenario from each line, and print a result on each line");
  run_command->add_flag("--summary", options.summary, "Print only the summary and the warnings");
  run_command->add_flag("--csv", options.csv, "Print the summaries as CSV, a row for each");
  run_command->add_option("--threads", options.threads, "One for each core if left out")
      ->check(CLI::Range(1, 1024));
  run_command
      ->add_option("--first-line", options.first_line,
                   "The number to report for the first line, if the input is part of a larger one")
      ->check(CLI::Range(1, 2'000'000'000))
      ->needs(lines);
  bool all_solved = true;
  run_command->callback([&] { all_solved = run_scenarios(options); });

  int paths = 1000;
  int years = 85;
  CLI::App* paths_command =
      app.add_subcommand("paths", "Print paths of a scenario's market as CSV, for run --scenarios");
  paths_command->add_option("file", options.file,
                            "Scenario file; the planner's preset if left out");
  paths_command
      ->add_option("--set", options.assignments, "Override a field, as in market.preset=knw-2019")
      ->type_name("FIELD=VALUE")
      ->allow_extra_args(false);
  paths_command->add_option("--paths", paths, "How many")->capture_default_str();
  paths_command->add_option("--years", years, "How long")->capture_default_str();
  paths_command->callback([&] { print_paths(options, paths, years); });

  // Its options come from a schema, which takes longer to build than a small run.
  if (argc < 2 || std::string_view(argv[1]) != "run") add_calibrate(app);
  add_read(app);

  ReproduceOptions papers;
  CLI::App* reproduce_command =
      app.add_subcommand("reproduce", "Print each published figure beside ours, with a verdict");
  reproduce_command->add_option("paper", papers.paper, "Such as chen-2019; all papers if left out");
  reproduce_command->add_flag("--json", papers.as_json, "Print JSON instead of tables");
  reproduce_command
      ->add_option("--saved", papers.saved, "Print the tables of a file that --json wrote")
      ->check(CLI::ExistingFile);
  reproduce_command->callback([&] { reproduce_papers(papers, std::cout); });

  bool of_results = false;
  CLI::App* schema_command = app.add_subcommand("schema", "Print the JSON Schema of a scenario");
  schema_command->add_flag("--results", of_results, "Print what each model's results hold instead");
  schema_command->callback([&] { print_json(of_results ? result_schema() : schema()); });
  app.add_subcommand("presets", "Print every preset with its source and values")->callback([] {
    print_json(presets());
  });

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kInvalidInput;
  }
  if (std::cout.flush()) return all_solved ? 0 : kInvalidInput;
  std::cerr << "glidelab: cannot write to standard output\n";
  return 1;
}

}  // namespace
}  // namespace glidelab::command

int main(int argc, char** argv) {
  glidelab::keep_freed_memory();
  try {
    return glidelab::command::execute(argc, argv);
  } catch (const glidelab::InputError& error) {
    std::cerr << "glidelab: " << error.what() << " [" << error.code() << "]\n";
    return glidelab::command::kInvalidInput;
  } catch (const std::bad_alloc&) {
    std::cerr << "glidelab: there is not enough memory; use fewer paths, or a smaller file.\n";
    return 1;
  } catch (const std::exception& error) {
    std::cerr << "glidelab: " << error.what() << '\n';
    return 1;
  }
}
