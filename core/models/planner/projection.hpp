#pragma once

#include <array>
#include <optional>
#include <vector>

#include "models/planner/pensions.hpp"
#include "models/planner/savings.hpp"

namespace glidelab::planner {

/// Income at the start of a step. The sources are those of the middle paths, and add up to the
/// median of gross income.
struct StepIncome {
  /// After the own contributions.
  double wage = 0;
  double state_pension = 0;
  double rights = 0;
  double pot_pension = 0;
  Fan gross;
  Fan net;
};

struct Projection {
  double net_now = 0;
  double target = 0;
  /// Once all have retired: net income in bad, expected and good weather, and the median of gross.
  std::array<Estimate, 3> net;
  Estimate gross;
  Estimate target_probability;
  /// The same chance in the worst phase from the first-listed person's retirement on, while all
  /// live.
  double least_target_probability = 1;
  Estimate first_net;
  /// Per person of a couple: their median net income if the other dies once all have retired.
  std::vector<Estimate> survivor_net;
  /// Per person.
  std::vector<BridgeShortfall> shortfalls;

  /// With `Detail::kOutlook`: net income ten years after all have retired, or as long as all live.
  Fan later_net;

  /// These need `Detail::kAll`: by step, and per person by step.
  std::vector<StepIncome> incomes;
  std::vector<std::vector<Fan>> pots;
  /// With savings, and not for `Detail::kHeadline`.
  std::optional<SavingsOutcome> savings;

  [[nodiscard]] bool meets_target() const { return least_target_probability > 0.5; }
};

void pool(Projection& total, const Projection& part, double share);

/// `kOutlook` is the headline with `later_net`.
enum class Detail { kHeadline, kOutlook, kSavings, kAll };

/// Follows the plans through the rules on every path. It optimises nothing.
Projection project(Conditions& conditions, const Plans& plans, Detail detail);

/// Of a variant of the household, under its own plans.
Projection project(const Household& household, const PathTable& table,
                   Detail detail = Detail::kHeadline);

}  // namespace glidelab::planner
