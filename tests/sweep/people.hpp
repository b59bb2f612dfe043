#pragma once

#include <array>
#include <cmath>
#include <nlohmann/json.hpp>
#include <random>

namespace sweep {

/// A realistic Dutch participant, as a `dc` scenario. Each number gives another, on every platform.
inline nlohmann::json person(int number) {
  std::mt19937_64 generator(number);
  const auto between = [&](double low, double high) {
    return low + (high - low) * static_cast<double>(generator() >> 11) * 0x1p-53;
  };
  const auto chance = [&](double share) { return between(0, 1) < share; };
  const auto whole = [&](int low, int high) { return static_cast<int>(between(low, high + 1)); };
  const auto amount = [&](double low, double high) {
    return std::round(std::exp(between(std::log(low), std::log(high))));
  };

  const int age = whole(20, 72);
  const int state_pension_age = age < 30 ? whole(69, 70) : (age < 50 ? whole(68, 69) : 67);
  const double when = between(0, 1);
  const int shift = when < 0.35 ? -whole(1, 8) : (when < 0.5 ? whole(1, 5) : 0);
  nlohmann::json scenario = {{"model", "dc"}};
  nlohmann::json& person = scenario["person"];
  person["age"] = age;
  person["retirement_age"] = state_pension_age + shift;
  person["wealth"] = chance(0.15) ? 0 : amount(1000, age < 35 ? 200000 : 2000000);
  person["risk_aversion"] = chance(0.05) ? 1 : std::round(between(2, 30)) / 2;

  nlohmann::json& income = scenario["income"];
  income["wage"] = amount(14000, 200000);
  income["real_growth"] = std::round(between(0, 15)) / 1000;
  income["state_pension"] = chance(0.5) ? 20929 : 14379;
  income["state_pension_age"] = state_pension_age;
  if (chance(0.25)) income["volatility"] = whole(2, 10) / 100.0;
  if (chance(0.25)) income["work_share"] = whole(4, 9) / 10.0;
  for (int pensions = chance(0.35) ? whole(1, 2) : 0; pensions > 0; --pensions) {
    nlohmann::json pension;
    pension["amount"] = amount(300, 30000);
    pension["from_age"] = whole(65, 68);
    pension["indexed"] = chance(0.5);
    income["other_pensions"].push_back(pension);
  }

  nlohmann::json& scheme = scenario["scheme"];
  scheme["contribution_rate"] = whole(5, 30) / 100.0;
  scheme["fee"] = whole(0, 10) / 1000.0;
  scheme["payout"] = std::array{"real_annuity", "nominal_annuity", "variable_annuity"}[whole(0, 2)];
  if (chance(0.5)) {
    scenario["plan"] = {{"rule", "100-minus-age"}};
  } else {
    scenario["plan"] = {{"rule", "fixed"}, {"stocks", whole(0, 10) / 10.0}};
  }
  if (chance(0.25)) {
    scenario["market"]["preset"] = "constant";
    scenario["inflation"] = {{"unhedgeable_volatility", 0}, {"group_volatility", 0}};
  }
  return scenario;
}

}  // namespace sweep
