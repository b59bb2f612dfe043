#include "models/planner/verdict.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "models/planner/sustainable.hpp"

namespace glidelab::planner {
namespace {

int paths_needed(double confidence, int paths) {
  return std::max(static_cast<int>(std::ceil(confidence * paths - 1e-6)), 1);
}

}  // namespace

bool is_enough(double share, double confidence, int paths) {
  return std::lround(share * paths) >= paths_needed(confidence, paths);
}

double Verdict::level(double confidence) const {
  Column sorted = levels;
  const auto chosen = sorted.end() - paths_needed(confidence, count_of(sorted));
  std::nth_element(sorted.begin(), chosen, sorted.end());
  return *chosen;
}

Estimate Verdict::sustainable(double confidence) const {
  const double highest = level(confidence);
  if (highest < 0) return {};
  return {highest,
          quantile_estimate(levels, std::clamp(1 - confidence, 0.01, 0.99), kPair).std_error};
}

void pool(Verdict& total, const Verdict& part, double share) {
  pool(total.affordable, part.affordable, share);
  total.levels.insert(total.levels.end(), part.levels.begin(), part.levels.end());
}

VerdictObserver::VerdictObserver(const Conditions& conditions, Question question)
    : question_(question),
      confidence_(conditions.schedule().household.confidence),
      affordable_(conditions.paths(), 1) {}

void VerdictObserver::observe(const Entry& entry) {
  const Purse& purse = entry.purse;
  if (question_ == Question::kLevels && entry.period.spends) {
    if (spending_.empty()) {
      target_ = purse.target();
      opening_ = purse.opening();
      solvent_ = affordable_;
      for (int p = 0; p < count_of(solvent_); ++p)
        solvent_[p] *= purse.unpaid()[p] > kHalfCent ? 0 : 1;
    }
    spending_.push_back(entry.budget);
  }
  purse.strike_short(affordable_);
}

bool VerdictObserver::wants_more() const {
  return question_ != Question::kIsItMet ||
         is_enough(mean_of(affordable_), confidence_, count_of(affordable_));
}

Verdict VerdictObserver::verdict() const {
  Verdict verdict{BatchSums(affordable_, kPair).mean()};
  if (question_ != Question::kLevels) return verdict;
  verdict.levels = sustainable_levels(spending_, opening_, target_, affordable_,
                                      std::array{0.5, kNineInTen, confidence_});
  // No thrift in later years pays for an amount that was due before them.
  for (int p = 0; p < count_of(solvent_); ++p)
    verdict.levels[p] = solvent_[p] > 0 ? verdict.levels[p] : -1;
  return verdict;
}

}  // namespace glidelab::planner
