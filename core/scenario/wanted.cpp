#include "scenario/wanted.hpp"

#include <fmt/format.h>

#include <cctype>

#include "base/diagnostics.hpp"
#include "scenario/field.hpp"

namespace glidelab {
namespace {

const char* part_of(const Output& output) {
  if (output.kind == Output::Kind::kSummary) return "summary";
  return output.kind == Output::Kind::kSeries ? "series" : "tables";
}

/// A "#" in a declared name stands for a number.
bool is_name_of(const std::string& name, const std::string& declared) {
  if (declared.find('#') == std::string::npos) return name == declared;
  std::string pattern;
  for (const char letter : name) {
    if (std::isdigit(static_cast<unsigned char>(letter)) == 0) {
      pattern += letter;
    } else if (!pattern.ends_with('#')) {
      pattern += '#';
    }
  }
  return pattern == declared;
}

}  // namespace

Wanted::Wanted(const Json& scenario) {
  const Json& solver = scenario.at("solver");
  if (solver.contains("outputs")) names_ = solver.at("outputs").get<std::vector<std::string>>();
}

void Wanted::check(const Outputs& declared) const {
  if (!names_) return;
  std::vector<std::string> known{"summary", "series", "tables"};
  for (const Output& output : declared.all()) known.push_back(output.name);
  for (const std::string& name : *names_) {
    const auto is_it = [&](const std::string& each) { return is_name_of(name, each); };
    if (std::any_of(known.begin(), known.end(), is_it)) continue;
    throw InputError(
        "unknown_output", "solver.outputs",
        fmt::format("{} is not allowed; it must be \"summary\", \"series\", \"tables\" "
                    "or the name of one of this model's outputs.{}",
                    quote(name), suggestion(name, known)));
  }
}

bool Wanted::has(const char* part, const std::string& name) const {
  return !names_ || std::any_of(names_->begin(), names_->end(), [&](const std::string& asked) {
    return asked == part || is_name_of(asked, name);
  });
}

bool Wanted::has(const Output& output) const { return has(part_of(output), output.name); }

bool Wanted::any_series_or_table(const Outputs& declared) const {
  return any(declared, [](const Output& output) { return output.kind != Output::Kind::kSummary; });
}

}  // namespace glidelab
