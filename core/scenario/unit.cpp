#include "scenario/unit.hpp"

namespace glidelab {

const char* unit_name(Unit unit) {
  switch (unit) {
    case Unit::kAge:
      return "age";
    case Unit::kYears:
      return "years";
    case Unit::kMonths:
      return "months";
    case Unit::kRate:
      return "fraction per year";
    case Unit::kShare:
    case Unit::kEffect:
      return "fraction";
    case Unit::kMoney:
      return "money";
    case Unit::kMoneyPerYear:
      return "money per year";
    case Unit::kMoneyPerMonth:
      return "money per month";
    case Unit::kMonth:
      return "month";
    case Unit::kNone:
      break;
  }
  return "";
}

}  // namespace glidelab
