#pragma once

#include <optional>
#include <vector>

#include "models/planner/cuts.hpp"
#include "models/planner/savings_course.hpp"
#include "models/planner/weathers.hpp"
#include "solver/welfare.hpp"

namespace glidelab::planner {

/// What the ledger shows of given plans. It optimises nothing.
struct Projection {
  /// Without one, nothing is spent, and only the verdict's levels mean anything.
  std::optional<double> target;
  Weathers weathers;
  /// Per person.
  std::vector<BridgeShortfall> bridges;
  /// Not for `Detail::kWeathers`.
  Verdict verdict;
  bool meets_target = false;
  /// From `Detail::kSummary` on.
  SavingsCourse savings;
  Cuts cuts;
  /// The same, if asked for. Of pooled blocks it is the first one's.
  std::optional<Welfare> welfare;
};

/// `meets_target` is the caller's to work out again.
void pool(Projection& total, const Projection& part, double share);

/// Each adds to the one before: the verdict's chance, its levels, all that the summary needs, and
/// every step's figures.
enum class Detail { kWeathers, kChance, kLevels, kSummary, kAll };

Projection project(Conditions& conditions, const Plans& plans, Detail detail,
                   bool with_welfare = false);

/// Weathers that come from fewer paths, with their headline from all of these.
Weathers with_exact_headline(Weathers rough, Conditions& conditions, const Plans& plans);

/// Of a variant of the household, under its own plans.
Projection project(const Household& household, const PathTable& table, Detail detail);

/// The quickest way to `meets_target`.
bool meets_target(const Household& household, const PathTable& table);

}  // namespace glidelab::planner
