#include "solver/recorded_paths.hpp"

#include <array>
#include <cstdint>
#include <utility>

namespace glidelab {

std::shared_ptr<const PathTable> recorded_paths(const PathSource& source,
                                                const std::vector<AffineForm>& assets, int years) {
  struct Key {
    Market market;
    std::vector<AffineForm> assets;
    int paths = 0;
    std::uint64_t seed = 0;
    Draws draws = Draws::kIndependent;

    bool operator==(const Key&) const = default;
  };
  struct Cached {
    Key key;
    int years = 0;
    std::shared_ptr<const PathTable> table;
  };
  // The latest first.
  thread_local std::array<Cached, 2> cached;
  const Market& market = source.market;
  const Key key{market, assets, source.paths, source.seed, source.draws};
  if (cached[0].key != key) std::swap(cached[0], cached[1]);
  if (cached[0].key == key && cached[0].years >= years) return cached[0].table;

  cached[0] = {};
  auto table = std::make_shared<PathTable>(market, assets, source.paths);
  // One more year gives the state at the end of the last.
  follow_paths({market, 2 * source.paths, source.seed, source.draws}, years + 1, {},
               [&](const MarketPaths& paths) {
                 table->record(paths);
                 return Next::kYear;
               });
  cached[0] = {key, years, table};
  return table;
}

}  // namespace glidelab
