#include "market/paths.hpp"

#include <cstdint>
#include <map>

#include "base/size.hpp"
#include "numerics/random.hpp"
#include "numerics/simd.hpp"

namespace glidelab {
namespace {

struct KeptDraws {
  std::uint64_t seed = 0;
  int paths = 0;
  std::map<std::uint64_t, std::vector<double>> by_stream;
};

}  // namespace

MarketPaths::MarketPaths(const Market& market, int paths, std::uint64_t seed, Draws draws)
    : transition_(market.physical()),
      paths_(paths),
      seed_(seed),
      draws_(draws),
      shocks_(transition_.shocks, std::vector<double>(paths / kPathGroup)) {
  for (int i = 0; i < market.factors(); ++i)
    states_.emplace_back(paths / 2, market.initial_state()[i]);
  draw_market_shocks();
}

std::vector<StateVector> MarketPaths::states() const {
  std::vector<StateVector> rows(paths_ / 2);
  for (std::size_t i = 0; i < states_.size(); ++i) {
    for (std::size_t m = 0; m < rows.size(); ++m) rows[m][i] = states_[i][m];
  }
  return rows;
}

std::vector<double> MarketPaths::draw(Stream stream, int count) const {
  const auto number = static_cast<std::uint64_t>(stream) << 32 | static_cast<unsigned>(year_);
  const auto drawn = [&] {
    std::vector<double> draws(count);
    draw_normals(seed_, number, draws);
    return draws;
  };
  if (!draws_.are_kept) return drawn();
  thread_local KeptDraws kept;
  if (kept.seed != seed_ || kept.paths != paths_) kept = {seed_, paths_};
  std::vector<double>& draws = kept.by_stream[number];
  if (count_of(draws) != count) draws = drawn();
  return draws;
}

void MarketPaths::draw_market_shocks() {
  const int count = count_of(shocks_);
  const int groups = paths_ / kPathGroup;
  if (draws_.are_matched) {
    for (int k = 0; k < count; ++k)
      shocks_[k] = matched_shocks(seed_, groups, year_ * count + k, draws_.reflection);
    return;
  }
  const std::vector<double> draws = draw(Stream::kMarket, groups * count);
  for (int k = 0; k < count; ++k) {
    for (int group = 0; group < groups; ++group) shocks_[k][group] = draws[group * count + k];
  }
}

std::vector<double> MarketPaths::realise(const AffineForm& form) const {
  std::vector<double> surprises(paths_ / kPathGroup);
  for (std::size_t k = 0; k < shocks_.size(); ++k)
    simd::add_multiple(surprises, form.shock[k], shocks_[k]);
  std::vector<double> outcomes(paths_ / 2);
  for (std::size_t group = 0; group < surprises.size(); ++group) {
    simd::store(&outcomes[2 * group], form.constant + simd::Pack{1, -1} * surprises[group]);
  }
  for (std::size_t i = 0; i < states_.size(); ++i)
    simd::add_multiple(outcomes, form.state[i], states_[i]);
  for (std::size_t m = 0; m < shifts_.size(); ++m) outcomes[m] += dot(form.shock, shifts_[m]);
  return outcomes;
}

std::vector<double> MarketPaths::shift_shocks(std::vector<ShockVector> shifts) {
  shifts_ = std::move(shifts);
  std::vector<double> ratios(shifts_.size());
  for (std::size_t m = 0; m < ratios.size(); ++m) {
    for (std::size_t k = 0; k < shocks_.size(); ++k)
      ratios[m] += log_likelihood_ratio((m % 2 == 0 ? 1 : -1) * shocks_[k][m / 2], shifts_[m][k]);
  }
  return ratios;
}

std::vector<double> MarketPaths::growth(const AffineForm& form) const {
  std::vector<double> outcomes = realise(form);
  simd::exp_all(outcomes);
  return outcomes;
}

std::vector<double> MarketPaths::flipped_shocks(Stream stream) const {
  const std::vector<double> draws = draw(stream, paths_ / 2);
  std::vector<double> shocks(paths_);
  for (std::size_t m = 0; m < draws.size(); ++m)
    simd::store(&shocks[2 * m], simd::Pack{1, -1} * draws[m]);
  return shocks;
}

std::vector<double> MarketPaths::shared_shocks(Stream stream) const {
  const std::vector<double> draws = draw(stream, paths_ / kPathGroup);
  std::vector<double> shocks(paths_);
  for (std::size_t group = 0; group < draws.size(); ++group) {
    simd::store(&shocks[kPathGroup * group], simd::splat(draws[group]));
    simd::store(&shocks[kPathGroup * group + 2], simd::splat(-draws[group]));
  }
  return shocks;
}

void MarketPaths::next_year(bool move_market) {
  ++year_;
  if (!move_market) return;
  std::vector<std::vector<double>> next(states_.size());
  for (std::size_t i = 0; i < next.size(); ++i) next[i] = realise(transition_.next_state[i]);
  states_ = std::move(next);
  shifts_.clear();
  draw_market_shocks();
}

}  // namespace glidelab
