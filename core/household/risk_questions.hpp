#pragma once

#include <vector>

namespace glidelab {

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

}  // namespace glidelab
