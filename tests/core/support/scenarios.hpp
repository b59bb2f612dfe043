#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <string>
#include <vector>

#include "base/size.hpp"
#include "glidelab/glidelab.hpp"
#include "scenario/json.hpp"

namespace glidelab::test {

using Settings = std::vector<std::string>;

inline const std::string kQuick = "solver.quality=quick";
inline const std::string kRegression = "solver.method=regression";
inline const std::string kHedged = R"(inflation={"unhedgeable_volatility":0,"group_volatility":0})";

inline Settings operator+(Settings left, const Settings& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

inline std::string set(const std::string& path, const Json& value) {
  return path + "=" + value.dump();
}

inline std::string scenario_of(const std::string& model, const Settings& settings) {
  std::string scenario = Json{{"model", model}}.dump();
  for (const std::string& setting : settings) scenario = assign(scenario, setting);
  return scenario;
}

/// A run through the public interface.
struct Result {
  Json json;

  explicit Result(const std::string& text) : json(Json::parse(text)) {}
  Result(const std::string& model, const Settings& settings)
      : json(Json::parse(run(scenario_of(model, settings)))) {}

  double operator[](const std::string& name) const {
    return json.at("summary").at(name).at("value");
  }
  [[nodiscard]] double error(const std::string& name) const {
    return json.at("summary").at(name).at("std_error");
  }
  [[nodiscard]] double at_age(const std::string& name, int age, const char* column = "mean") const {
    const Json& series = json.at("series").at(name);
    return series.at(column).at(age - series.at("age").at(0).get<int>());
  }
  /// The cell in the row whose first entry is `key`.
  [[nodiscard]] double cell(const std::string& table, const Json& key,
                            const std::string& column) const {
    const Json& columns = json.at("tables").at(table).at("columns");
    const auto index = std::find(columns.begin(), columns.end(), column) - columns.begin();
    for (const Json& row : json.at("tables").at(table).at("rows")) {
      if (row.at(0) == key) return row.at(index);
    }
    throw std::out_of_range("no row " + key.dump());
  }
  [[nodiscard]] bool warns(const std::string& code) const {
    const Json& warnings = json.at("warnings");
    return std::any_of(warnings.begin(), warnings.end(),
                       [&](const Json& warning) { return warning.at("code") == code; });
  }
};

/// "code: message" of the error that the scenario gets.
inline std::string refusal(const std::string& scenario) {
  try {
    run(scenario);
  } catch (const InputError& error) {
    return error.code() + ": " + error.what();
  }
  return "accepted";
}

inline std::string refusal(const std::string& model, const Settings& settings) {
  return refusal(scenario_of(model, settings));
}

/// For property tests: evenly spread, whatever the size of the test case.
inline double draw(double low, double high) {
  return low + (high - low) * *rc::gen::resize(100, rc::gen::inRange(0, 1001)) / 1000;
}
inline int draw_whole(int low, int high) {
  return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
}

}  // namespace glidelab::test
