#pragma once

#include <string>
#include <vector>

#include "models/dc/valuation.hpp"

namespace glidelab::dc {

/// A change that the member could make or wish for, and its effect on the certainty equivalent.
struct Lever {
  std::string name;
  Estimate effect;
};

/// A year more work, a point more contribution, half the fee and full cover against inflation,
/// each with the best glide path for it. Leaves out those that cannot apply.
///
/// Under full cover every pension starts as it would have, and keeps its purchasing power.
std::vector<Lever> levers(const Inputs& inputs, const Progress& progress);

/// A sure pension against even odds of a low and a high one. Someone with `risk_aversion` is
/// indifferent; `if_gamble` and `if_sure` stand for those on either side, up to the next question.
struct RiskQuestion {
  double risk_aversion;
  double low;
  double high;
  double sure;
  double if_gamble;
  double if_sure;
};

/// Seven questions by rising risk aversion, so that three answers place a person.
std::vector<RiskQuestion> risk_questions(double expected_pension);

}  // namespace glidelab::dc
