#pragma once

#include <vector>

#include "models/dc/inputs.hpp"

namespace glidelab::dc {

/// The best weights in each working year of one history of the market.
struct StatePath {
  std::vector<double> stocks;
  std::vector<double> bonds;
  std::vector<double> cash;
  std::vector<double> bond_premium;
};

/// Chapter 8: the state held at its long-run mean, with its first factor one long-run standard
/// deviation high or low, and along one sample path. In a VAR market the first factor is the short
/// rate. No history has wage or price shocks of the member's own.
struct StatePaths {
  StatePath mean, high, low, sample;
};

StatePaths state_paths(const Inputs& inputs);

}  // namespace glidelab::dc
