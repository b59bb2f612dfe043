#pragma once

#include <array>

#include "models/planner/ledger.hpp"

namespace glidelab::planner {

/// How often variable pensions fall in money, and by how much, in each person's first twenty years
/// of them.
struct Cuts {
  /// Per path, on average: the years that count, those with a fall, and the sum of the falls as
  /// shares.
  double years = 0;
  double falls = 0;
  double size = 0;
};

void pool(Cuts& total, const Cuts& part, double share);

class CutObserver final : public Observer {
 public:
  void observe(const Entry& entry) override;
  [[nodiscard]] const Cuts& cuts() const { return cuts_; }

 private:
  /// Per person: the pension before the next revision, and the revisions so far.
  std::array<Column, 2> last_;
  std::array<int, 2> revisions_{};
  Cuts cuts_;
};

}  // namespace glidelab::planner
