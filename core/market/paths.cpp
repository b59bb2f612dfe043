#include "market/paths.hpp"

#include "base/size.hpp"
#include "numerics/random.hpp"
#include "numerics/simd.hpp"

namespace glidelab {

MarketPaths::MarketPaths(const Market& market, int paths, std::uint64_t seed)
    : transition_(market.physical()),
      factors_(market.factors()),
      paths_(paths),
      seed_(seed),
      states_(paths / 2, market.initial_state()),
      shocks_(paths / kPathGroup) {
  draw_market_shocks();
}

std::vector<double> MarketPaths::draw(Stream stream, int count) const {
  std::vector<double> draws(count);
  draw_normals(seed_, static_cast<std::uint64_t>(stream) << 32 | static_cast<unsigned>(year_),
               draws);
  return draws;
}

void MarketPaths::draw_market_shocks() {
  const std::vector<double> draws = draw(Stream::kMarket, count_of(shocks_) * transition_.shocks);
  auto next = draws.begin();
  for (ShockVector& shock : shocks_) {
    for (int k = 0; k < transition_.shocks; ++k) shock[k] = *next++;
  }
}

std::vector<double> MarketPaths::realise(const AffineForm& form) const {
  std::vector<double> outcomes(states_.size());
  for (std::size_t group = 0; group < shocks_.size(); ++group) {
    const double surprise = dot(form.shock, shocks_[group]);
    outcomes[2 * group] = form.expected(states_[2 * group]) + surprise;
    outcomes[2 * group + 1] = form.expected(states_[2 * group + 1]) - surprise;
  }
  return outcomes;
}

std::vector<double> MarketPaths::growth(const AffineForm& form) const {
  std::vector<double> outcomes = realise(form);
  simd::exp_all(outcomes);
  return outcomes;
}

std::vector<double> MarketPaths::flipped_shocks(Stream stream) const {
  const std::vector<double> draws = draw(stream, paths_ / 2);
  std::vector<double> shocks(paths_);
  for (int p = 0; p < paths_; ++p) shocks[p] = p % 2 == 0 ? draws[p / 2] : -draws[p / 2];
  return shocks;
}

std::vector<double> MarketPaths::shared_shocks(Stream stream) const {
  const std::vector<double> draws = draw(stream, paths_ / kPathGroup);
  std::vector<double> shocks(paths_);
  for (int p = 0; p < paths_; ++p) {
    shocks[p] = market_of(p) % 2 == 0 ? draws[p / kPathGroup] : -draws[p / kPathGroup];
  }
  return shocks;
}

void MarketPaths::next_year(bool move_market) {
  ++year_;
  if (!move_market) return;
  std::array<std::vector<double>, kMaxFactors> next;
  for (int i = 0; i < factors_; ++i) next[i] = realise(transition_.next_state[i]);
  for (int i = 0; i < factors_; ++i) {
    for (std::size_t m = 0; m < states_.size(); ++m) states_[m][i] = next[i][m];
  }
  draw_market_shocks();
}

}  // namespace glidelab
