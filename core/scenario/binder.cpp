#include "scenario/binder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/size.hpp"

namespace glidelab {

void read_into(double& target, const Given& given) { target = given.value; }
void read_into(bool& target, const Given& given) { target = given.value; }
void read_into(std::string& target, const Given& given) { given.value.get_to(target); }

void read_into(int& target, const Given& given) {
  const auto exact = given.value.get<double>();
  target = static_cast<int>(std::lround(exact));
  if (target == exact) return;
  given.warnings.push_back({"age_rounded", given.path,
                            fmt::format("{} is {}; the model works in whole years, and uses {}.",
                                        given.path, exact, target)});
}

void read_into(Age& target, const Given& given) {
  // Two decimals, as in 66.17, name a month.
  constexpr double kTwoDecimals = 0.005;
  const auto exact = given.value.get<double>();
  target = {static_cast<int>(std::lround(kMonths * exact))};
  if (std::abs(target.years() - exact) <= kTwoDecimals) return;
  given.warnings.push_back(
      {"age_rounded_to_month", given.path,
       fmt::format("{} is {}; the model works in whole months, and uses {} years and {} months.",
                   given.path, exact, target.months / kMonths, target.months % kMonths)});
}

void read_into(Month& target, const Given& given) {
  target = Month::parse(given.value.get<std::string>()).value_or(Month{});
}

void read_into(AgeTable& target, const Given& given) {
  if (given.value.is_number()) {
    target = AgeTable(given.value.get<double>());
    return;
  }
  require_rising_ages(given.value, given.path);
  std::vector<AgeTable::Row> rows;
  for (const Json& row : given.value) rows.push_back({row.at("age"), row.at("value")});
  target = AgeTable(std::move(rows));
}

int choice_number(const Given& given) {
  const std::vector<std::string>& choices = given.field.choices;
  return static_cast<int>(
      std::find(choices.begin(), choices.end(), given.value.get<std::string>()) - choices.begin());
}

std::optional<Given> Binder::find(const Field& field) {
  if (group_ == nullptr) fields_.push_back(field);
  if (group_ == nullptr || !group_->contains(field.name)) return std::nullopt;
  return Given{group_->at(field.name), field, path_to(field.name), *warnings_};
}

void Binder::require(bool holds, const std::string& name, const std::string& what) const {
  if (holds || group_ == nullptr) return;
  throw InputError(
      "inconsistent", path_to(name),
      fmt::format("{} is not allowed; it must be {}.", quote(group_->value(name, Json())), what));
}

std::string Binder::path_to(const std::string& name) const {
  return path_.empty() ? name : path_ + "." + name;
}

void Binder::declare_list(const About& about, std::vector<Field> row, int least, int most) {
  const Field list = fields::list(about, fields::group({}, std::move(row)), least, most);
  fields_.push_back(least == 0 ? list.with_default(Json::array()) : list);
}

void require_rising_ages(const Json& rows, const std::string& path) {
  for (int i = 1; i < count_of(rows); ++i) {
    if (rows[i].at("age") > rows[i - 1].at("age")) continue;
    throw InputError("inconsistent", fmt::format("{}[{}].age", path, i),
                     fmt::format("{} is not allowed; it must be above the age before it, {}.",
                                 quote(rows[i].at("age")), quote(rows[i - 1].at("age"))));
  }
}

}  // namespace glidelab
