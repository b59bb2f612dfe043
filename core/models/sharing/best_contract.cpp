#include "models/sharing/best_contract.hpp"

#include <map>

namespace glidelab::sharing {

std::array<BestContract, 3> best_contracts(const Society& society, Contract contract,
                                           Freedom freedom, const Progress& progress) {
  constexpr int kSteps = 10;
  using Point = std::pair<int, int>;
  std::map<Point, Effects> known;
  const auto effects_at = [&](const Point& point) -> const Effects& {
    const auto [entry, is_new] = known.try_emplace(point);
    if (!is_new) return entry->second;
    const std::optional<double> second = 1.0 * point.second / kSteps;
    contract.share = 1.0 * point.first / kSteps;
    contract.group_share = freedom == Freedom::kBySource ? second : std::nullopt;
    contract.end_share = freedom == Freedom::kByAge ? second : std::nullopt;
    return entry->second = society.value(contract);
  };
  std::vector<Point> moves{{1, 1}, {-1, -1}};
  if (freedom != Freedom::kConstant) {
    moves.insert(moves.end(), {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}});
  }

  std::array<BestContract, 3> best{};
  int done = 0;
  for (const auto objective : {&Effects::worker, &Effects::retiree, &Effects::social}) {
    Point at{kSteps / 2, kSteps / 2};
    for (bool moved = true; moved;) {
      moved = false;
      for (const Point& move : moves) {
        while (true) {
          const Point to{at.first + move.first, at.second + move.second};
          const bool inside =
              std::min(to.first, to.second) >= 0 && std::max(to.first, to.second) <= kSteps;
          if (!inside ||
              !((effects_at(to).*objective).value > (effects_at(at).*objective).value + 1e-12))
            break;
          at = to;
          moved = true;
        }
      }
    }
    best[done] = {1.0 * at.first / kSteps, 1.0 * at.second / kSteps, effects_at(at).*objective};
    progress(++done / 3.0);
  }
  return best;
}

}  // namespace glidelab::sharing
