#pragma once

#include <functional>

#include "calibration/bindings/study.hpp"

namespace glidelab::calibration {

Estimator market_estimator();
Estimator var_market_estimator();
Estimator state_estimator();
Estimator inflation_estimator();
Estimator group_inflation_estimator();
Estimator wage_estimator();
Estimator mortality_estimator();
Estimator fund_economy_estimator();
Estimator fund_yields_estimator();
Estimator births_estimator();
Estimator scenario_set_estimator();

/// Several lists of options as one.
std::vector<Field> joined(std::initializer_list<std::vector<Field>> lists);

/// The values under the field's name. Throws InputError, with advice, if they are outside its
/// ranges or `check` throws, because then no scenario would accept them.
Json checked_block(const Field& field, const Json& values, const std::function<void()>& check = {});
Json checked_market(const Json& market);

}  // namespace glidelab::calibration
