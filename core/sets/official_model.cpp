#include "sets/official_model.hpp"

#include <cmath>
#include <cstdint>
#include <vector>

#include "base/month.hpp"
#include "numerics/random.hpp"
#include "numerics/simd.hpp"

namespace glidelab::sets {
namespace {

using simd::Pack;
using State = std::array<Pack, OfficialModel::kStates>;

constexpr double kStep = 1.0 / kMonths;

/// Two scenarios through one year.
struct Year {
  State state;
  Pack stock_return{};
  Pack inflation{};
};

/// Andersen's quadratic step, which matches the variance's mean and its own variance.
Pack next_variance(const OfficialModel& model, double kept, Pack variance, Pack draw) {
  const double usual = model.mean[0];
  const Pack mean = usual + (variance - usual) * kept;
  const Pack spread = model.variance_volatility * model.variance_volatility * (1 - kept) /
                      model.reversion[0][0] * (variance * kept + usual * (1 - kept) / 2);
  const Pack ratio = 2.0 * mean * mean / spread;
  const Pack centre = ratio - 1.0 + simd::sqrt(ratio * (ratio - 1.0));
  const Pack root = simd::sqrt(centre) + draw;
  return mean * root * root / (1.0 + centre);
}

void step(const OfficialModel& model, double kept, const double* draws, Year& year) {
  const State old = year.state;
  State drift{};
  for (int i = 0; i < OfficialModel::kStates; ++i) {
    for (int j = 0; j < OfficialModel::kStates; ++j)
      drift[i] += model.reversion[i][j] * kStep * (model.mean[j] - old[j]);
  }
  year.state = {next_variance(model, kept, old[0], simd::load(draws)), old[1] + drift[1],
                old[2] + drift[2]};
  year.stock_return += (old[1] + model.stock_premium) * kStep;
  year.inflation += (old[2] + model.inflation_premium) * kStep;
  for (int i = 0; i < OfficialModel::kShocks; ++i, draws += simd::kLanes) {
    const Pack variance = kStep * (i == 0 ? old[0] : 1.0 + model.variance_shares[i] * old[0]);
    const Pack shock = i == 0 ? (year.state[0] - old[0] - drift[0]) / model.variance_volatility
                              : simd::sqrt(variance) * simd::load(draws);
    year.state[1] += model.rate_exposures[i] * shock;
    year.state[2] += model.expected_inflation_exposures[i] * shock;
    year.stock_return +=
        model.stock_exposures[i] * (shock - model.stock_exposures[i] / 2 * variance);
    year.inflation += model.price_exposures[i] * (shock - model.price_exposures[i] / 2 * variance);
  }
}

}  // namespace

// Entries 3 to 5 and 13 to 19 are risk-neutral. The published bond prices stand in for them.
OfficialModel::OfficialModel(const std::array<double, kParameters>& values)
    : mean{values[0], values[1], values[2]},
      reversion{{{values[6], 0, 0},
                 {values[7], values[9], values[11]},
                 {values[8], values[10], values[12]}}},
      variance_volatility(values[20]),
      rate_exposures{values[21], values[23], values[25]},
      expected_inflation_exposures{values[22], values[24], values[26]},
      variance_shares{values[27], values[28], values[29], values[30], values[31]},
      stock_premium(values[32]),
      inflation_premium(values[33]),
      stock_exposures{values[34], values[35], values[36], values[37], values[38]},
      price_exposures{values[39], values[40], values[41], values[42], values[43]},
      start{values[44], values[45], values[46]} {}

bool OfficialModel::is_sound() const {
  const double pull = 4 * reversion[0][0] * mean[0];
  return reversion[0][0] > 0 && variance_volatility > 0 && start[0] >= 0 &&
         pull > variance_volatility * variance_volatility;
}

void simulate(const OfficialModel& model, std::uint64_t seed, ScenarioSet& set,
              const Progress& progress) {
  constexpr int kDrawsPerMonth = OfficialModel::kShocks * simd::kLanes;
  const double kept = simd::exp(-model.reversion[0][0] * kStep);
  set.stock_returns.resize(set.index(set.years, 0));
  set.inflation.resize(set.stock_returns.size());
  set.states.clear();
  for (const double start : model.start)
    set.states.emplace_back(set.index(set.years + 1, 0), static_cast<float>(start));
  std::vector<double> draws(static_cast<std::size_t>(set.years) * kMonths * kDrawsPerMonth);
  for (int first = 0; first < set.scenarios; first += simd::kLanes) {
    draw_normals(seed, first, draws);
    const double* next = draws.data();
    State state{simd::splat(model.start[0]), simd::splat(model.start[1]),
                simd::splat(model.start[2])};
    for (int t = 0; t < set.years; ++t) {
      Year year{state};
      for (int month = 0; month < kMonths; ++month, next += kDrawsPerMonth)
        step(model, kept, next, year);
      state = year.state;
      for (int lane = 0; lane < simd::kLanes && first + lane < set.scenarios; ++lane) {
        set.stock_returns[set.index(t, first + lane)] = static_cast<float>(year.stock_return[lane]);
        set.inflation[set.index(t, first + lane)] = static_cast<float>(year.inflation[lane]);
        for (int i = 0; i < OfficialModel::kStates; ++i)
          set.states[i][set.index(t + 1, first + lane)] = static_cast<float>(state[i][lane]);
      }
    }
    progress(static_cast<double>(first) / set.scenarios);
  }
}

}  // namespace glidelab::sets
