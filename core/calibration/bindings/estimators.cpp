#include "calibration/bindings/estimators.hpp"

#include "scenario/market_section.hpp"

namespace glidelab::calibration {

std::vector<Field> joined(std::initializer_list<std::vector<Field>> lists) {
  std::vector<Field> all;
  for (const std::vector<Field>& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

Json checked_block(const Field& field, const Json& values, const std::function<void()>& check) {
  try {
    complete(field, values, field.name);
    if (check) check();
  } catch (const InputError& error) {
    throw InputError("unusable_estimate", "",
                     std::string("No scenario accepts the estimate. Check the units of the "
                                 "columns, or take a longer sample. ") +
                         error.what());
  }
  return {{field.name, values}};
}

Json checked_market(const Json& market) {
  return checked_block(market_fields(), market, [&] { read_market(market); });
}

}  // namespace glidelab::calibration
