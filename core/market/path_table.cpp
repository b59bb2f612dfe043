#include "market/path_table.hpp"

#include <utility>

#include "base/month.hpp"
#include "numerics/simd.hpp"
#include "numerics/statistics.hpp"

namespace glidelab {
namespace {

Column between(Column start, const Column& end, double along) {
  for (std::size_t p = 0; p < start.size(); ++p) start[p] += along * (end[p] - start[p]);
  return start;
}

}  // namespace

PathTable::PathTable(const Market& market, std::vector<AffineForm> assets, int paths)
    : inflation_(market.physical().inflation),
      assets_(std::move(assets)),
      paths_(paths),
      log_money_(1, Column(paths)) {}

void PathTable::record(const MarketPaths& paths) {
  states_.push_back(paths.factors());
  std::vector<Column>& year = growth_.emplace_back();
  for (const AffineForm& asset : assets_) year.push_back(paths.growth(asset));
  Column money = paths.realise(-1.0 * inflation_);
  simd::add_multiple(money, 1, log_money_.back());
  log_money_.push_back(std::move(money));
}

Column PathTable::growth(int asset, int from, int to) const {
  Column part = growth(asset, from / kMonths);
  simd::transform(part, [share = in_years(to - from)](simd::Pack whole) {
    return simd::exp(share * simd::log(whole));
  });
  return part;
}

Column PathTable::money_value(double month) const {
  const int year = static_cast<int>(month) / kMonths;
  Column value = between(log_money_[year], log_money_[year + 1], in_years(month - kMonths * year));
  simd::exp_all(value);
  return value;
}

States PathTable::states(int month) const {
  const int year = month / kMonths;
  States states{paths_, {}, states_[year], month > 0 && !states_[year].empty()};
  for (std::size_t i = 0; i < states.deviations.size(); ++i) {
    Column& factor = states.deviations[i];
    if (month % kMonths > 0)
      factor = between(std::move(factor), states_[year + 1][i], in_years(month % kMonths));
    const double mean = states.mean[i] = mean_of(factor);
    for (double& value : factor) value -= mean;
  }
  return states;
}

}  // namespace glidelab
