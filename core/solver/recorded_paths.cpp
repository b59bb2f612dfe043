#include "solver/recorded_paths.hpp"

#include <array>
#include <cstdint>
#include <tuple>
#include <utility>

namespace glidelab {

std::shared_ptr<const PathTable> recorded_paths(const PathSource& source,
                                                const std::vector<AffineForm>& assets, int years) {
  using Key = std::tuple<Transition, StateVector, int, std::vector<AffineForm>, int, std::uint64_t>;
  struct Kept {
    Key key;
    int years = 0;
    std::shared_ptr<const PathTable> table;
  };
  // The latest first.
  thread_local std::array<Kept, 2> kept;
  const Market& market = source.market;
  const Key key{market.physical(), market.initial_state(), market.factors(), assets, source.paths,
                source.seed};
  if (kept[0].key != key) std::swap(kept[0], kept[1]);
  if (kept[0].key == key && kept[0].years >= years) return kept[0].table;

  kept[0] = {};
  auto table = std::make_shared<PathTable>(market, assets, source.paths);
  // One more year gives the state at the end of the last.
  follow_paths({market, 2 * source.paths, source.seed}, years + 1, {},
               [&](const MarketPaths& paths) {
                 table->record(paths);
                 return Next::kYear;
               });
  kept[0] = {key, years, table};
  return table;
}

}  // namespace glidelab
