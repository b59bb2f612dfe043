#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "models/sharing/cohort.hpp"
#include "models/sharing/problem.hpp"

namespace glidelab::sharing {

/// A contract's effects on the certainty equivalents, against autarky.
struct Effects {
  Estimate worker;
  Estimate retiree;
  Estimate social;
  /// Of the generations between the two, youngest first.
  std::vector<Estimate> between;
};

/// The transfers from today's young to today's retirees.
struct Transfers {
  /// By year from the first on: that year's, and all so far, over both generations' wealth.
  std::vector<Fan> yearly;
  std::vector<Fan> cumulative;
  /// The shares of paths on which the cap ever binds, and on which the transfers so far ever pass
  /// the legal limit of a Dutch solidarity reserve.
  Estimate cap_binds;
  Estimate passes_reserve;
  /// The most by which a transfer changes the two generations' joint wealth, relative to it.
  double imbalance = 0;
};

/// As a share of a fund's assets.
constexpr double kReserveLimit = 0.15;

/// Overlapping generations on common paths. Today one generation retires, after a life in autarky,
/// and another starts work. Every contract is valued on the same paths.
class Society {
 public:
  explicit Society(Inputs inputs);
  Society(const Society&) = delete;
  Society(Society&&) = delete;
  Society& operator=(const Society&) = delete;
  Society& operator=(Society&&) = delete;
  ~Society() = default;

  Effects value(const Contract& contract, Transfers* transfers = nullptr) const;

 private:
  struct Outcome {
    Welfare retirees;
    /// The young, from each year up to retirement on.
    std::vector<Welfare> young;
  };

  [[nodiscard]] Outcome live(const Contract& contract, Transfers* transfers) const;
  [[nodiscard]] std::vector<Normal> retirees_wealth(const Contract& contract,
                                                    const Solution& insured) const;
  [[nodiscard]] Welfare between_welfare(const Outcome& outcome, bool infinite, int year) const;
  [[nodiscard]] Welfare social_welfare(const Outcome& outcome, bool infinite) const;

  Inputs inputs_;
  Lattice lattice_;
  Solution autarky_;
  /// Today's retirees, as they retire.
  Cohort retiring_;
  std::optional<Outcome> without_;
};

/// A society owes nothing to a contract, so the thread keeps its last one.
std::shared_ptr<const Society> society_for(const Inputs& inputs);

/// One contract, on any number of paths.
struct Appraisal {
  Effects effects;
  Transfers transfers;
};

void pool(Appraisal& total, const Appraisal& part, double share);

Appraisal appraise(const Inputs& inputs, const Contract& contract, bool with_transfers,
                   const Progress& progress);

}  // namespace glidelab::sharing
