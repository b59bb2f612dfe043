#include "scenario/mortality_section.hpp"

#include <fmt/format.h>

#include "base/diagnostics.hpp"
#include "scenario/presets.hpp"

namespace glidelab {

Field life_table_fields() {
  using namespace fields;
  const auto per_age = [](About about, double least, double most) {
    return list(std::move(about), number({}, Unit::kNone, least, most), 1, 121);
  };
  return group({"life_table", "Life table",
                "Lee-Carter estimates: the log death rate is level + loading × index. Left out, "
                "those of the mortality preset netherlands."},
               {integer({"first_age", "First age", "The age of the first entry."}, Unit::kAge, 0,
                        110),
                per_age({"levels", "Levels", "One per age."}, -20, 1),
                per_age({"loadings", "Loadings", "One per age."}, -10, 10),
                integer({"last_year", "Last year", "The last year of the data."}, Unit::kNone, 1700,
                        2200),
                number({"last_index", "Last index", "The index in that year."}, Unit::kNone, -1000,
                       1000),
                number({"drift", "Drift", "The index's mean yearly change."}, Unit::kNone, -20, 20),
                number({"volatility", "Volatility", "The standard deviation of that change."},
                       Unit::kNone, 0, 50)})
      .optional();
}

LeeCarter read_life_table(const Json& section, const std::string& path) {
  const Json& table = section.contains("life_table")
                          ? section.at("life_table")
                          : presets_in("mortality").at("netherlands").at("values");
  if (table.at("loadings").size() != table.at("levels").size()) {
    throw InputError("inconsistent", path + ".life_table.loadings",
                     fmt::format("has {} entries; it must have as many as levels, {}.",
                                 table.at("loadings").size(), table.at("levels").size()));
  }
  return {table.at("first_age"),  table.at("levels"), table.at("loadings"),  table.at("last_year"),
          table.at("last_index"), table.at("drift"),  table.at("volatility")};
}

std::vector<Field> mortality_fields() {
  using namespace fields;
  return {choice({"mortality", "Mortality",
                  "\"none\": alive through the final age. \"cohort\": the table projected for the "
                  "person's year of birth. \"period\": the table's last year."},
                 {"none", "cohort", "period"})
              .with_default("none"),
          integer({"calendar_year", "Calendar year", "The year in which the person has this age."},
                  Unit::kNone, 1950, 2100)
              .with_default(2026),
          life_table_fields()};
}

std::optional<Mortality> read_mortality(const Json& person) {
  if (person.at("mortality") == "none") return std::nullopt;
  return Mortality{read_life_table(person, "person"), person.at("calendar_year"),
                   person.at("mortality") == "cohort"};
}

const LeeCarter& anchored_life_table() {
  static const LeeCarter table = [] {
    const Json& anchors = presets_in("mortality").at("netherlands").at("anchors");
    return anchored(read_life_table(Json::object(), ""), anchors.at("age"), anchors.at("born"),
                    anchors.at("life_expectancy"));
  }();
  return table;
}

}  // namespace glidelab
