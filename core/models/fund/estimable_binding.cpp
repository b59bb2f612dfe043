#include "models/fund/estimable_binding.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostics.hpp"
#include "base/size.hpp"

namespace glidelab::fund {
namespace {

using namespace fields;

Field bounded_list(About about, double bound, int least, int most) {
  return list(std::move(about), number({}, Unit::kNone, -bound, bound), least, most);
}

Field bounded_square(About about, double bound, int least, int most) {
  return list(std::move(about), bounded_list({}, bound, least, most), least, most);
}

}  // namespace

std::vector<Field> birth_fields() {
  return {
      number({"birth_growth", "Growth of births", "Per year, while the trend lasts."}, Unit::kRate,
             -0.03, 0.03),
      number({"birth_persistence", "Persistence of birth shocks", "φ."}, Unit::kNone, -0.9, 0.9),
      number({"birth_volatility", "Birth shocks", "σn."}, Unit::kRate, 0, 0.1)};
}

std::vector<Field> fund_var_fields() {
  const auto mean = [](About about, double most) {
    return number(std::move(about), Unit::kRate, -0.02, most);
  };
  return {mean({"inflation", "Inflation", "Its mean."}, 0.15),
          mean({"wage_growth", "Wage growth", "Its nominal mean."}, 0.15),
          mean({"short_rate", "One-year rate", "Its mean."}, 0.15),
          mean({"stock_return", "Stock return", "Its nominal mean."}, 0.25),
          bounded_square({"persistence", "Persistence", "B, with one equation per row."}, 20, 4, 4),
          bounded_square({"covariance", "Covariance", "Of the shocks."}, 0.1, 4, 4)};
}

Field yield_equation_fields() {
  return group({"yield_equation", "Yield equation",
                "Equation 19, for spreads over the one-year rate as deviations from their means. "
                "Replaces the four "
                "spread fields."},
               {list({"maturities", "Maturities",
                      "Rising. Spreads run in straight lines between them."},
                     integer({}, Unit::kYears, 2, kLongestFundMaturity), 1, kMostFundSpreads),
                bounded_list({"spreads", "Mean spreads", "One per maturity."}, 0.1, 1,
                             kMostFundSpreads),
                bounded_square({"persistence", "Persistence", "Γ1, with one equation per row."}, 50,
                               1, kMostFundSpreads),
                list({"effects", "Effects of the economy",
                      "Γ2: per maturity, of last year's four variables."},
                     bounded_list({}, 5, 4, 4), 1, kMostFundSpreads),
                bounded_square({"covariance", "Covariance", "Of the shocks."}, 0.002, 1,
                               kMostFundSpreads)})
      .optional();
}

VarDynamics read_var_dynamics(const Json& section, const std::string& path, int size) {
  const auto refuse = [&](const char* name, const std::string& problem) {
    throw InputError("impossible_market", path + "." + name,
                     quote(section.at(name)) + " " + problem);
  };
  for (const char* name : {"persistence", "covariance"}) {
    const auto fits = [&](const Json& list) { return count_of(list) == size; };
    const Json& rows = section.at(name);
    if (!fits(rows) || !std::all_of(rows.begin(), rows.end(), fits))
      refuse(name, fmt::format("must have {0} rows of {0} entries.", size));
  }
  VarDynamics dynamics{read_matrix(section.at("persistence")),
                       read_matrix(section.at("covariance"))};
  const double radius = eigenvalues(dynamics.persistence).cwiseAbs().maxCoeff();
  if (!(radius <= 0.99))
    refuse("persistence",
           fmt::format("has an eigenvalue of size {:.3g}; each must be at most 0.99.", radius));
  const Matrix root = covariance_root(dynamics.covariance);
  if (!((root * root.transpose() - dynamics.covariance).cwiseAbs().maxCoeff() < 1e-10)) {
    refuse("covariance",
           "is no covariance matrix; it must be symmetric and positive semidefinite.");
  }
  return dynamics;
}

}  // namespace glidelab::fund
