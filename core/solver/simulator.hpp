#pragma once

#include <cstdint>
#include <utility>

#include "market/paths.hpp"
#include "numerics/path_blocks.hpp"

/// The forward simulator of every model that lives in a `Market`.
namespace glidelab {

/// Where simulated markets come from. The same seed gives the same shocks to any model.
struct PathSource {
  const Market& market;
  int paths;
  std::uint64_t seed;
  Draws draws{};

  [[nodiscard]] MarketPaths open() const { return {market, paths, seed, draws}; }
};

/// What people who have lived a year need next.
enum class Next { kYear, kYearWithoutMarket, kNothing };

/// Gives `live_year` the source's paths a year at a time, for at most `years`.
template <class LiveYear>
void follow_paths(const PathSource& source, int years, const Progress& progress,
                  LiveYear live_year) {
  MarketPaths paths = source.open();
  for (int year = 1; year <= years; ++year) {
    const Next next = live_year(paths);
    if (next == Next::kNothing) break;
    progress(static_cast<double>(year) / years);
    if (year < years) paths.next_year(next == Next::kYear);
  }
}

/// The same in blocks of bounded size. For each, `populate` makes people who have
/// `Next live_year(MarketPaths&)` and, once that is over, a `result()`. Results are pooled.
template <class Populate>
auto simulate_forward(const PathSource& source, int years, const Progress& progress,
                      Populate populate) {
  return simulate_in_blocks(source.paths, source.seed, progress, [&](const PathBlock& block) {
    auto people = populate(block);
    follow_paths({source.market, block.paths, block.seed, source.draws}, years, block.progress,
                 [&](MarketPaths& paths) { return people.live_year(paths); });
    return std::move(people).result();
  });
}

}  // namespace glidelab
