#pragma once

#include <vector>

#include "models/planner/conditions.hpp"

namespace glidelab::planner {

/// The shares of paths on which a bridge leaves income lower than it is later.
struct BridgeShortfall {
  double at_legal_limit = 0;
  double out_of_money = 0;
};

/// When a person's work has ended and their pensions have started, a share b of what can be moved
/// goes into a temporary pension that lasts until the state pension. From then on they draw
///
///   (1 - b) lifelong + b temporary during the bridge, and (1 - b) lifelong after it.
class BridgePension {
 public:
  /// A pension that is being paid as the bridge starts, in its account's units.
  struct Source {
    int account;
    Column lifelong;
    /// What all of it would give during the bridge. Empty if it cannot be moved.
    Column temporary;
  };

  BridgePension(Conditions& conditions, int person, std::vector<Source> sources);

  [[nodiscard]] const BridgeTerms& terms() const { return terms_; }
  [[nodiscard]] const std::vector<Source>& sources() const { return sources_; }
  [[nodiscard]] const Column& share() const { return share_; }
  [[nodiscard]] const BridgeShortfall& shortfall() const { return shortfall_; }

  /// What a source would pay in a step if all of it had gone into the bridge, in today's money.
  /// Empty if nothing.
  [[nodiscard]] Column temporary(const Source& source, int step, Moment moment) const;
  /// What the person's rights would pay more, or less, if all of them had.
  [[nodiscard]] Column change_in_rights(int step, Moment moment) const;
  /// The derivative of the share in the log of a source.
  [[nodiscard]] Column share_gradient(const Source& source) const;

 private:
  /// With one source, if any, `scale` times as large.
  [[nodiscard]] Column shares(const Source* scaled, double scale, BridgeShortfall& shortfall) const;
  [[nodiscard]] bool runs_in(int step) const {
    return conditions_.schedule().steps[step].from < terms_.until;
  }

  Conditions& conditions_;
  int person_;
  const BridgeTerms& terms_;
  std::vector<Source> sources_;
  BridgeShortfall shortfall_;
  Column share_;
};

}  // namespace glidelab::planner
