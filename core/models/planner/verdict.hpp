#pragma once

#include <optional>
#include <vector>

#include "models/planner/ledger.hpp"
#include "numerics/statistics.hpp"

namespace glidelab::planner {

/// Antithetic paths come in pairs.
constexpr int kPair = 2;

constexpr double kNineInTen = 0.9;

/// Whether a share of this many paths reaches the confidence. No path at all never does.
bool is_enough(double share, double confidence, int paths);

/// Is it enough? The target is affordable on a path if savings never run out.
struct Verdict {
  Estimate affordable;
  /// Per path, the highest target that is affordable. Empty unless asked for.
  Column levels;

  /// The highest target that is affordable with this confidence. It is one path's own level, and no
  /// blend of two, so that it is at least the target just if that is met.
  [[nodiscard]] double level(double confidence) const;
  /// The same, but no less than zero.
  [[nodiscard]] Estimate sustainable(double confidence) const;
};

void pool(Verdict& total, const Verdict& part, double share);

/// How much of the verdict is wanted. `kIsItMet` stops counting once the answer is no.
enum class Question { kIsItMet, kChance, kLevels };

class VerdictObserver final : public Observer {
 public:
  VerdictObserver(const Conditions& conditions, Question question);

  void observe(const Entry& entry) override;
  [[nodiscard]] bool wants_more() const override;

  [[nodiscard]] Verdict verdict() const;

 private:
  Question question_;
  double confidence_;
  double target_ = 0;
  /// 1 on the paths that have paid for everything so far.
  Column affordable_;
  /// As spending starts: that column, and the balance.
  Column solvent_;
  Column opening_;
  std::vector<SavingsStep> spending_;
};

}  // namespace glidelab::planner
