#pragma once

#include <array>

#include "base/progress.hpp"
#include "models/sharing/society.hpp"

namespace glidelab::sharing {

/// What the search may vary: the share alone, or also the group's share or the share at the end.
enum class Freedom { kConstant, kBySource, kByAge };

struct BestContract {
  double share;
  double second_share;
  Estimate effect;
};

/// The best shares at the contract's premium and horizon, in the paper's steps of 10%, for the
/// workers, the retirees and society. Each climbs from neighbour to neighbour.
std::array<BestContract, 3> best_contracts(const Society& society, Contract contract,
                                           Freedom freedom, const Progress& progress);

}  // namespace glidelab::sharing
