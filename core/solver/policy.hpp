#pragma once

#include <span>
#include <vector>

#include "numerics/simplex_qp.hpp"
#include "solver/state_basis.hpp"

namespace glidelab {

/// What a person does, on all simulated paths at once. Either solution method gives one.
class Policy {
 public:
  Policy() = default;
  Policy(const Policy&) = default;
  Policy(Policy&&) = default;
  Policy& operator=(const Policy&) = default;
  Policy& operator=(Policy&&) = default;
  virtual ~Policy() = default;

  /// For years in which the person chooses consumption.
  [[nodiscard]] virtual std::vector<double> consume(int year, std::span<const double> cash,
                                                    const Features& features) const = 0;

  /// What `weights` holds on entry is a feasible first guess.
  virtual void allocate(int year, std::span<const double> savings, const Features& features,
                        std::span<Weights> weights) const = 0;
};

}  // namespace glidelab
