#pragma once

#include <optional>
#include <string>
#include <vector>

#include "calibration/estimators/affine_likelihood.hpp"

namespace glidelab::calibration {

/// Free coordinates for the markets that meet the restrictions of section 3.2: real, positive
/// eigenvalues of K + L1, a long-run real rate of at least zero, and an ultimate forward rate of at
/// least log(1 + d0r).
///
/// In the paper's parameters every yield depends on nearly all of them, and the likelihood has many
/// ridges. Here the curve's shape depends only on those eigenvalues and the ultimate forward rate,
/// and the dynamics are those of the exact yields, which a regression comes close to. An inequality
/// is a square or a sine, so an optimum on its edge is an ordinary one.
class AffineCoordinates {
 public:
  /// With `sample_means`, the exact yields and inflation have the history's means in the long run.
  /// Those then are no coordinates, and the real rate is what they make it.
  AffineCoordinates(const MarketHistory& history, bool sample_means)
      : history_(history), sample_means_(sample_means) {}

  struct Candidate {
    ContinuousMarket market;
    YieldLoadings loadings;
  };
  /// Its state is zero.
  Candidate at(const Vector& point);

  /// The point with these eigenvalues, and dynamics near those of a regression.
  [[nodiscard]] Vector start(const Vector& eigenvalues, double forward_rate_margin) const;
  /// A rough size of each coordinate's standard error.
  [[nodiscard]] Vector scales() const;

  /// The restrictions that hold with equality at a point, in words.
  [[nodiscard]] std::vector<std::string> binding_restrictions(const Vector& point) const;

 private:
  /// What the risk-neutral eigenvalues decide, per maturity.
  struct Curve {
    Vector eigenvalues;
    Matrix reversion;
    Matrix slopes;
    /// Of the yields, per unit of drift in the last factor.
    Vector drift_effects;
    /// Half the mean products of the bond's exposures over its life.
    std::vector<Matrix> convexities;
  };
  const Curve& curve_for(const Vector& eigenvalues);

  const MarketHistory& history_;
  bool sample_means_;
  /// Most steps of a numerical derivative leave the eigenvalues alone.
  Curve last_curve_;
};

/// The same market with the factors in order of falling mean reversion, each raising the short
/// rate, and with positive own shocks to prices and stocks. The data cannot tell these apart.
ContinuousMarket normalised(ContinuousMarket market);

}  // namespace glidelab::calibration
