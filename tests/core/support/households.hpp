#pragma once

#include <cmath>
#include <fstream>

#include "support/scenarios.hpp"

namespace glidelab::test {

/// A planner's run of the given fields, after some assignments.
inline std::string household_of(const Json& fields, const Settings& settings = {}) {
  Json scenario = fields;
  scenario["model"] = "planner";
  std::string text = scenario.dump();
  for (const std::string& setting : settings) text = assign(text, setting);
  return text;
}

inline Result planned(const Json& fields, const Settings& settings = {}) {
  return Result(run(household_of(fields, settings)));
}

inline const std::string kNoSearch = "analysis.best_plan=false";

/// A person with a real annuity, and no costs, own share or partner's pension.
inline Json plain_person(const char* born, double wage, double pot, double contribution_rate) {
  return {{"born", born},
          {"wage", wage},
          {"pot", pot},
          {"scheme",
           {{"contribution_rate", contribution_rate},
            {"own_share", 0},
            {"fee", 0},
            {"partner_pension", 0},
            {"payout", "real_annuity"}}}};
}

/// They live to 90, at a real rate of 1%.
inline Json without_risk(const std::vector<Json>& people) {
  return {{"people", people},
          {"household", {{"mortality", "none"}, {"final_age", 89}}},
          {"market",
           {{"preset", "constant"},
            {"real_rate", 0.01},
            {"stock_premium", 0},
            {"stock_volatility", 0}}},
          {"solver", {{"paths", 16}}}};
}

inline Json person_a() { return plain_person("1974-12", 50000, 100000, 0.2); }

/// A table's rows as objects.
inline std::vector<Json> rows_of(const Result& result, const char* name) {
  const Json& table = result.json.at("tables").at(name);
  std::vector<Json> rows;
  for (const Json& cells : table.at("rows")) {
    Json& row = rows.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i)
      row[table.at("columns")[i].get<std::string>()] = cells[i];
  }
  return rows;
}

/// The value of 1 a year, paid evenly over some years.
inline double annuity_certain(double years, double rate) {
  return -std::expm1(-rate * years) / rate;
}

inline std::string draw_from(const std::vector<std::string>& choices) {
  return choices[draw_whole(0, count_of(choices) - 1)];
}

/// Working, partly retired or retired, under the Dutch rules.
inline Json draw_person() {
  const int year = draw_whole(1950, 2004);
  const int month = draw_whole(1, 12);
  Json person = {{"born", std::to_string(year) + (month < 10 ? "-0" : "-") + std::to_string(month)},
                 {"retirement_age", draw_whole(12 * 60, 12 * 70) / 12.0},
                 {"wage", draw(0, 150000)},
                 {"pot", draw(0, 400000)},
                 {"years_abroad", draw_whole(0, 1) * draw(0, 30)},
                 {"plan", {{"rule", "fixed"}, {"stocks", draw(0, 1)}}}};
  person["scheme"] = {
      {"contribution_rate", draw(0, 0.28)},
      {"payout", draw_from({"real_annuity", "nominal_annuity", "variable_annuity"})},
      {"smoothing_years", draw_whole(0, 2) == 0 ? draw_whole(2, 10) : 1},
      {"bridge", draw_from({"net", "gross", "none"})}};
  if (draw_whole(0, 3) == 0)
    person["other_pots"] = {
        {{"amount", draw(0, 100000)},
         {"contract", draw_from({"individual", "solidarity", "third_pillar"})}}};
  if (draw_whole(0, 5) == 0) person["self_employed"] = true;
  if (draw_whole(0, 4) == 0)
    person.update({{"pension_age", draw_whole(60, 70)}, {"drawn_share", draw(0, 1)}});
  for (int i = draw_whole(0, 2); i > 0; --i) {
    person["rights"].push_back({{"amount", draw(0, 15000)},
                                {"from_age", draw_whole(62, 68)},
                                {"indexed", draw_whole(0, 1) == 0},
                                {"movable", draw_whole(0, 2) > 0}});
  }
  return person;
}

inline Json draw_household(int people) {
  Json fields = {{"household", {{"risk_aversion", draw(1, 12)}}},
                 {"solver", {{"paths", 256}, {"quality", "quick"}}}};
  for (int i = 0; i < people; ++i) fields["people"].push_back(draw_person());
  if (draw_whole(0, 1) == 0)
    fields["savings"] = {
        {"amount", draw(0, 300000)}, {"deposit", draw(0, 5000)}, {"stocks", draw(0, 1)}};
  if (draw_whole(0, 2) == 0)
    fields["household"]["costs"] = {
        {{"amount", draw(-3000, 12000)}, {"until", "2045-03"}, {"indexed", draw_whole(0, 1) == 0}}};
  if (draw_whole(0, 3) == 0)
    fields["household"].update({{"benefits", true}, {"rent", draw(0, 12000)}});
  return fields;
}

/// One of the made-up scenarios in tests/fixtures/inputs.
inline Json input_file(const std::string& name) {
  return Json::parse(std::ifstream(GLIDELAB_SOURCE_DIR "/tests/fixtures/inputs/" + name + ".json"));
}

inline Json swapped(Json fields) {
  std::swap(fields["people"][0], fields["people"][1]);
  return fields;
}

}  // namespace glidelab::test
