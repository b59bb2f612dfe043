#include "models/fund/tally.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace glidelab::fund {
namespace {

// The list holds the counts of runs and of starved runs; then per fund the sum and sum of squares
// of each run's means, and a block per year; then five sums per cohort and income group.
constexpr std::size_t kHeader = 2;
constexpr std::size_t kPerMeasure = 2;
constexpr std::size_t kMoments = kPerMeasure * kMeasures;
constexpr std::size_t kAssetsTimesLiabilities = kMoments;
constexpr std::size_t kTimesLastRatio = kMoments + 1;
/// Runs fall into batches by their number, each with a count and two sums per balance measure.
constexpr std::size_t kBatches = 10;
constexpr std::size_t kPerBatch = 1 + kPerMeasure * (kLiabilities + 1);
constexpr std::size_t kBatchMoments = kMoments + 2;
constexpr std::size_t kHistogram = kBatchMoments + kPerBatch * kBatches;
constexpr int kBins = 256;
constexpr std::size_t kYearSize = kHistogram + kBins;
constexpr std::size_t kPerPerson = 5;

constexpr double kLeastBinned = 0.25;
constexpr double kBinsPerLog = kBins / 3.5;

/// What rounding leaves of the spread of equal values is none.
double sample_spread(double sum, double squares, double count) {
  const double excess = squares - sum * sum / count;
  return count > 1 && excess > 1e-13 * squares ? std::sqrt(excess / (count - 1)) : 0;
}

double variation(double sum, double squares, double count) {
  return sum != 0 ? sample_spread(sum, squares, count) * count / std::abs(sum) : 0;
}

double median_of(std::span<const double> values) { return quantiles(values, std::array{0.5})[0]; }

}  // namespace

struct Tally::Run {
  int number;
  std::array<std::array<double, kMeasures>, 2> totals{};
  std::array<double, 2> last_ratio{};
  double wage_surprise = 1;
};

Tally::Tally(const Inputs& inputs)
    : inputs_(inputs), funds_(inputs.policy == inputs.benchmark ? 1 : 2) {
  sums_.resize(kHeader + funds_ * (kMoments + inputs.years * kYearSize) +
               kPerPerson * inputs.tracked_cohorts() * inputs.population.efficiency.size());
}

std::size_t Tally::fund_start(int fund) const {
  return kHeader + std::min(fund, funds_ - 1) * (kMoments + inputs_.years * kYearSize);
}

std::size_t Tally::year_start(int fund, int year) const {
  return fund_start(fund) + kMoments + (year - 1) * kYearSize;
}

void Tally::add_year(int fund, const Moment& moment, Run& run) {
  const Fund& state = moment.funds[fund];
  const Books& books = state.accounts.books();
  const Instruments& used = state.in_force.instruments;
  // A fund beyond repair runs off without bound; the limit leaves room to square it.
  const auto bounded = [](double x) { return std::clamp(x, -1e60, 1e60); };
  const double ratio = bounded(books.funding_ratio());
  const auto below = [&](double threshold) {
    return ratio < threshold - kThresholdRounding ? 1.0 : 0.0;
  };
  const Instruments& next = state.next.instruments;
  const bool raised =
      next.contribution_rate > state.policy->contribution_rate && next.adjustment >= 0;
  std::array<double, kMeasures> values{ratio,
                                       bounded(books.assets / books.wage_bill),
                                       bounded(books.liabilities / books.wage_bill),
                                       below(state.policy->lower_threshold),
                                       below(state.policy->middle_threshold),
                                       below(state.policy->upper_threshold),
                                       used.price_indexation,
                                       bounded(used.productivity_indexation),
                                       used.contribution_rate,
                                       bounded(used.indexation(moment.economy)),
                                       used.contribution_rate * run.wage_surprise,
                                       books.first_pillar_rate,
                                       raised ? 1.0 : 0.0};
  values[kFirstStance + static_cast<int>(state.next.stance)] = 1;

  double* year = &sums_[year_start(fund, moment.year)];
  for (std::size_t m = 0; m < values.size(); ++m) {
    year[kPerMeasure * m] += values[m];
    year[kPerMeasure * m + 1] += values[m] * values[m];
    run.totals[fund][m] += values[m];
  }
  year[kAssetsTimesLiabilities] += values[kAssets] * values[kLiabilities];
  year[kTimesLastRatio] += ratio * std::exchange(run.last_ratio[fund], ratio);
  double* batch = year + kBatchMoments + kPerBatch * (run.number % kBatches);
  batch[0] += 1;
  for (std::size_t m = 0; m <= kLiabilities; ++m) {
    batch[1 + kPerMeasure * m] += values[m];
    batch[2 + kPerMeasure * m] += values[m] * values[m];
  }
  const double bin = ratio > kLeastBinned ? simd::log(ratio * (1 / kLeastBinned)) * kBinsPerLog : 0;
  double* count = year + kHistogram + static_cast<std::size_t>(std::min(bin, kBins - 1.0));
  *count += 1;
  // The years' blocks together outgrow the cache, and next year needs about the same places.
  if (moment.year == inputs_.years) return;
  for (const double* place :
       {year, year + 8, year + 16, year + 24, year + 32, year + 40, batch, count})
    __builtin_prefetch(place + kYearSize);
}

void Tally::add_welfare(const std::vector<Fund>& funds) {
  const std::vector<double>& ours = funds.front().utility.values();
  const std::vector<double>& theirs = funds.back().utility.values();
  double* person = &sums_[sums_.size() - kPerPerson * ours.size()];
  for (std::size_t e = 0; e < ours.size(); ++e) {
    const double gap = ours[e] - theirs[e];
    for (const double term : {theirs[e], theirs[e] * theirs[e], gap, gap * gap, gap * theirs[e]})
      *person++ += term;
  }
  sums_[1] += funds.front().utility.starved() || funds.back().utility.starved() ? 1 : 0;
}

void Tally::add_runs(const Simulator& simulator, int first, int count, const Progress& progress) {
  for (int number = first; number < first + count; ++number) {
    Run run{number};
    // A fund has no effect against itself. One run then serves to see whether incomes are sound.
    const bool members = inputs_.values_members && (funds_ > 1 || number == 0);
    simulator.run(
        number,
        [&](const Moment& moment) {
          if (moment.year == 0) return;
          run.wage_surprise *= 1 + moment.economy[kWageGrowth] - inputs_.economy.means[kWageGrowth];
          for (int fund = 0; fund < funds_; ++fund) add_year(fund, moment, run);
          if (moment.year == inputs_.years && members) add_welfare(moment.funds);
        },
        members);
    for (int fund = 0; fund < funds_; ++fund) {
      double* moments = &sums_[fund_start(fund)];
      for (const double total : run.totals[fund]) {
        *moments++ += total / inputs_.years;
        *moments++ += std::pow(total / inputs_.years, 2);
      }
    }
    sums_[0] += 1;
    progress((number + 1.0 - first) / count);
  }
}

double Tally::yearly_total(int fund, std::size_t offset) const {
  double total = 0;
  for (int year = 1; year <= inputs_.years; ++year) total += sums_[year_start(fund, year) + offset];
  return total;
}

Estimate Tally::mean(int fund, int measure) const {
  const double* moments = &sums_[fund_start(fund) + kPerMeasure * measure];
  return {moments[0] / runs(), sample_spread(moments[0], moments[1], runs()) / std::sqrt(runs())};
}

double Tally::spread(int fund, int measure) const {
  return sample_spread(yearly_total(fund, kPerMeasure * measure),
                       yearly_total(fund, kPerMeasure * measure + 1), 1.0 * runs() * inputs_.years);
}

std::vector<Estimate> Tally::by_year(int fund, int measure) const {
  std::vector<Estimate> means;
  for (int year = 1; year <= inputs_.years; ++year) {
    const double* moments = &sums_[year_start(fund, year) + kPerMeasure * measure];
    means.push_back(
        {moments[0] / runs(), sample_spread(moments[0], moments[1], runs()) / std::sqrt(runs())});
  }
  return means;
}

std::vector<double> Tally::variation_by_year(int fund, int measure) const {
  std::vector<double> variations;
  for (int year = 1; year <= inputs_.years; ++year) {
    const double* moments = &sums_[year_start(fund, year) + kPerMeasure * measure];
    variations.push_back(variation(moments[0], moments[1], runs()));
  }
  return variations;
}

/// The error is a jackknife's: it leaves out one batch at a time.
Estimate Tally::median_variation(int fund, int measure) const {
  std::vector<double> without_batch;
  for (std::size_t batch = 0; batch < kBatches; ++batch) {
    std::vector<double> variations;
    for (int year = 1; year <= inputs_.years; ++year) {
      const double* all = &sums_[year_start(fund, year)];
      const double* left_out = all + kBatchMoments + kPerBatch * batch;
      const std::size_t at = kPerMeasure * measure;
      variations.push_back(variation(all[at] - left_out[1 + at], all[at + 1] - left_out[2 + at],
                                     runs() - left_out[0]));
    }
    without_batch.push_back(median_of(variations));
  }
  return {median_of(variation_by_year(fund, measure)),
          standard_deviation(without_batch) * (kBatches - 1) / std::sqrt(kBatches)};
}

double Tally::funding_ratio_quantile(int fund, int year, double level) const {
  const double* block = &sums_[year_start(fund, year)];
  const double mean = block[0] / runs();
  const double spread = sample_spread(block[0], block[1], runs());
  double left = level * runs();
  int bin = 0;
  for (; bin + 1 < kBins && left > block[kHistogram + bin]; ++bin) left -= block[kHistogram + bin];
  const double within = left / std::max(block[kHistogram + bin], 1.0);
  // Cantelli's inequality bounds any quantile, and so narrows a fan that is thinner than a bin.
  return std::clamp(kLeastBinned * std::exp((bin + within) / kBinsPerLog),
                    mean - spread * std::sqrt((1 - level) / level),
                    mean + spread * std::sqrt(level / (1 - level)));
}

std::vector<Fan> Tally::funding_ratio_fans(int fund) const {
  std::vector<Fan> fans;
  for (int year = 1; year <= inputs_.years; ++year) {
    const auto quantile = [&](double level) { return funding_ratio_quantile(fund, year, level); };
    fans.push_back(
        {sums_[year_start(fund, year)] / runs(), quantile(0.05), quantile(0.5), quantile(0.95)});
  }
  return fans;
}

std::vector<double> Tally::quartile_spread_by_year(int fund) const {
  std::vector<double> spreads;
  for (int year = 1; year <= inputs_.years; ++year) {
    const auto quantile = [&](double level) { return funding_ratio_quantile(fund, year, level); };
    const double median = std::abs(quantile(0.5));
    spreads.push_back(median > 0 ? (quantile(0.75) - quantile(0.25)) / (2 * median) : 0);
  }
  return spreads;
}

/// The error is that for normal ratios with the measured autocorrelation.
Estimate Tally::median_quartile_spread(int fund) const {
  // An interquartile range has a relative error of 1.166 / sqrt(n).
  constexpr double kErrorOfRange = 1.166;
  const double spread = median_of(quartile_spread_by_year(fund));
  // A spread's errors in two years are correlated like the squares of the ratios.
  const double memory = std::min(std::pow(funding_ratio_autocorrelation(fund), 2), 0.999);
  const double independent_years = std::max(inputs_.years * (1 - memory) / (1 + memory), 1.0);
  return {spread, kErrorOfRange * spread / std::sqrt(runs() * independent_years)};
}

double Tally::asset_liability_correlation(int fund) const {
  const double count = 1.0 * runs() * inputs_.years;
  const double scale = spread(fund, kAssets) * spread(fund, kLiabilities) * (count - 1);
  const double product = yearly_total(fund, kAssetsTimesLiabilities) -
                         count * mean(fund, kAssets).value * mean(fund, kLiabilities).value;
  return scale > 0 ? product / scale : 0;
}

double Tally::funding_ratio_autocorrelation(int fund) const {
  const double count = runs() * (inputs_.years - 1.0);
  const double* first = &sums_[year_start(fund, 1)];
  const double* last = &sums_[year_start(fund, inputs_.years)];
  const double sum = yearly_total(fund, 0);
  const double squares = yearly_total(fund, 1);
  const double scale = sample_spread(sum - first[0], squares - first[1], count) *
                       sample_spread(sum - last[0], squares - last[1], count) * (count - 1);
  return scale > 0
             ? (yearly_total(fund, kTimesLastRatio) - (sum - first[0]) * (sum - last[0]) / count) /
                   scale
             : 0;
}

Estimate Tally::welfare_effect(int entry) const {
  const std::size_t people = inputs_.tracked_cohorts() * inputs_.population.efficiency.size();
  const double* sums = &sums_[sums_.size() - kPerPerson * (people - entry)];
  if (funds_ == 1) return {};
  const double power = PowerUtility(inputs_.risk_aversion).power();
  const double change = std::max(sums[2] / sums[0], -1 + 1e-15);
  const double effect = std::expm1(std::min(std::log1p(change) / power, 100.0));
  const double residual = std::max(sums[3] - 2 * change * sums[4] + change * change * sums[1], 0.0);
  return {effect, std::sqrt(residual) / sums[0] * (1 + effect) / std::abs(power * (1 + change))};
}

}  // namespace glidelab::fund
