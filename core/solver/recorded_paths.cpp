#include "solver/recorded_paths.hpp"

#include <cstdint>
#include <list>

namespace glidelab {

std::shared_ptr<const PathTable> record_paths(const PathSource& source,
                                              const std::vector<AffineForm>& assets, int years) {
  auto table = std::make_shared<PathTable>(source.market, assets, source.paths);
  // One more year gives the state at the end of the last.
  follow_paths({source.market, 2 * source.paths, source.seed, source.draws}, years + 1, {},
               [&](const MarketPaths& paths) {
                 table->record(paths);
                 return Next::kYear;
               });
  return table;
}

std::shared_ptr<const PathTable> recorded_paths(const PathSource& source,
                                                const std::vector<AffineForm>& assets, int years) {
  struct Key {
    Market market;
    std::vector<AffineForm> assets;
    int paths;
    std::uint64_t seed;
    Draws draws;

    bool operator==(const Key&) const = default;
  };
  struct Cached {
    Key key;
    int years;
    std::shared_ptr<const PathTable> table;
  };
  // A block, and the smaller tables of a search.
  constexpr int kMostPaths = kBlockPaths + 4096;
  // The latest first.
  thread_local std::list<Cached> cached;
  const Key key{source.market, assets, source.paths, source.seed, source.draws};
  for (auto each = cached.begin(); each != cached.end(); ++each) {
    if (each->key != key || each->years < years) continue;
    cached.splice(cached.begin(), cached, each);
    return each->table;
  }

  // A table takes the place of the one that served the same end, in another market or life.
  int paths = key.paths;
  cached.remove_if([&](const Cached& other) {
    if (other.key.paths == key.paths && other.key.draws == key.draws) return true;
    paths += other.key.paths;
    return paths > kMostPaths;
  });
  cached.push_front({key, years, record_paths(source, assets, years)});
  return cached.front().table;
}

}  // namespace glidelab
