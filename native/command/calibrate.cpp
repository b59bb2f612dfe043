#include "calibrate.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

#include "data_files.hpp"
#include "glidelab/glidelab.hpp"
#include "terminal.hpp"

namespace glidelab::command {
namespace {

using Tree = nlohmann::ordered_json;

std::string flag_for(std::string option) {
  std::replace(option.begin(), option.end(), '_', '-');
  return "--" + option;
}

/// Text where the schema wants it. Anything else is JSON, which the core checks.
Tree value_of(const std::string& text, const Tree& schema) {
  return schema.at("type") != "string" && Tree::accept(text) ? Tree::parse(text) : Tree(text);
}

void add_flag(CLI::App& command, const std::string& name, const Tree& schema,
              const std::shared_ptr<Tree>& request) {
  const bool is_list = schema.at("type") == "array";
  const Tree item = is_list ? schema.at("items") : schema;
  const bool is_text = item.at("type") == "string";
  CLI::Option* flag = command.add_option_function<std::vector<std::string>>(
      flag_for(name),
      [=](const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
          (is_list ? (*request)[name].emplace_back() : (*request)[name]) = value_of(text, item);
      },
      schema.at("description").get<std::string>());
  flag->allow_extra_args(false)->expected(1)->multi_option_policy(
      is_list ? CLI::MultiOptionPolicy::TakeAll : CLI::MultiOptionPolicy::Throw);
  if (is_list && !is_text) flag->delimiter(',');
  const std::vector<std::string> choices = item.value("enum", std::vector<std::string>());
  flag->type_name(!choices.empty() ? fmt::format("{}", fmt::join(choices, "|"))
                  : is_text        ? "TEXT"
                  : is_list        ? "N,N,..."
                                   : "N");
  if (schema.contains("default"))
    flag->default_str(is_text ? schema.at("default").get<std::string>()
                              : schema.at("default").dump());
}

/// The same error in terms of flags.
InputError with_flag(const InputError& error) {
  const std::string flag = flag_for(error.path());
  const std::string problem = std::string(error.what()).substr(error.path().size() + 2);
  if (error.choices().empty()) return {error.code(), flag, problem};
  constexpr std::size_t kMostShown = 12;
  std::vector<std::string> shown;
  for (const std::string& choice : error.choices()) {
    if (shown.size() < kMostShown)
      shown.push_back(choice.find_first_of(" ,'") == std::string::npos ? choice
                                                                       : '"' + choice + '"');
  }
  return {error.code(), "",
          fmt::format("{} Settle it with {} and one of: {}{}", problem, flag,
                      fmt::join(shown, ", "), error.choices().size() > kMostShown ? ", ..." : "")};
}

/// The result mostly goes to a file, so the person at the terminal is told what was understood.
void tell(const Tree& result) {
  const auto text = [](const Tree& cell) {
    return cell.is_string() ? cell.get<std::string>() : cell.dump();
  };
  for (const Tree& row : result.at("tables").at("files").at("rows")) {
    std::cerr << fmt::format("{}: {} rows, {}; {} other rows dropped\n", text(row[0]), text(row[4]),
                             text(row[3]), text(row[5]));
  }
  for (const Tree& row : result.at("tables").at("columns").at("rows")) {
    std::cerr << fmt::format("  {}: \"{}\" as {}{}{}\n", text(row[0]), text(row[2]), text(row[3]),
                             text(row[4]).empty() ? "" : ", ", text(row[4]));
  }
  for (const Tree& warning : result.at("warnings"))
    std::cerr << "warning: " << text(warning.at("message")) << '\n';
}

void estimate(const Tree& request, const std::vector<std::string>& paths) {
  std::string result;
  try {
    const std::vector<DataFile> files = read_data_files(
        paths, request.at("estimator") == "scenario-set" ? kMaxSetBytes : kMaxDataBytes);
    ProgressBar bar;
    result = calibrate(request.dump(-1, ' ', false, Tree::error_handler_t::replace), files,
                       [&](double done) { bar.show(done); });
  } catch (const InputError& error) {
    if (error.path().empty()) throw;
    throw with_flag(error);
  }
  tell(Tree::parse(result));
  print_json(result);
}

}  // namespace

void add_calibrate(CLI::App& app) {
  CLI::App* parent = app.add_subcommand(
      "calibrate", "Estimate a market, inflation, wages or mortality from data files");
  parent->require_subcommand(1);
  parent->footer(
      "Example:\n  glidelab calibrate mortality table.txt --years 1970:2019 --ages 25:99 > "
      "mortality.json\n"
      "  glidelab run plan.json --with mortality.json");
  const Tree schema = Tree::parse(calibration_schema());
  for (const Tree& estimator : schema.at("oneOf")) {
    const std::string name = estimator.at("properties").at("estimator").at("enum").at(0);
    CLI::App* command =
        parent->add_subcommand(name, estimator.at("description").get<std::string>());
    const auto request = std::make_shared<Tree>(Tree{{"estimator", name}});
    const auto paths = std::make_shared<std::vector<std::string>>();
    command
        ->add_option("files", *paths,
                     "Tables as text or xlsx, a folder of them, or - for standard input")
        ->required();
    for (const auto& option : estimator.at("properties").items()) {
      if (option.key() != "estimator") add_flag(*command, option.key(), option.value(), request);
    }
    command->callback([=] { estimate(*request, *paths); });
  }
}

}  // namespace glidelab::command
