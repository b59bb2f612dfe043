#include "household/risk_questions.hpp"

#include <array>
#include <cmath>

#include "household/preferences.hpp"

namespace glidelab {

std::vector<RiskQuestion> risk_questions(double expected_pension) {
  constexpr std::array kTypes{1.0, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0, 15.0};
  const double low = 0.7 * expected_pension;
  const double high = 1.4 * expected_pension;
  std::vector<RiskQuestion> questions;
  for (std::size_t i = 1; i < kTypes.size(); ++i) {
    const double threshold = std::sqrt(kTypes[i - 1] * kTypes[i]);
    CertaintyEquivalent gamble{PowerUtility(threshold)};
    gamble.add(1, {std::log(low)});
    gamble.add(1, {std::log(high)});
    questions.push_back(
        {threshold, low, high, std::exp(gamble.value().level), kTypes[i - 1], kTypes[i]});
  }
  return questions;
}

}  // namespace glidelab
