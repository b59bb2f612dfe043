#include "models/planner/solidarity/terms_binding.hpp"

#include <fmt/format.h>

namespace glidelab::planner {
namespace {

using namespace fields;

// The defaults are those of Pensioenfonds Hoogovens, in its transition plan of September 2025.

void bind_reserve(Binder& in, ReserveTerms& reserve) {
  const auto share = [](About about, double usual) {
    return number(std::move(about), Unit::kShare, 0, 1).with_default(usual);
  };
  in(reserve.start, share({"start", "Today", "As a share of the fund's assets."}, 0.05));
  in(reserve.cap, share({"cap", "Cap", "What is above it goes to all members."}, 0.07));
  in.require(reserve.start <= reserve.cap, "start",
             fmt::format("at most the cap, {}", reserve.cap));
  in(reserve.fill,
     share({"fill", "Fill", "The share of a positive excess return that it takes."}, 0.03));
  in(reserve.most_paid,
     share({"most_paid", "Most paid",
            "The share of itself that it pays in a year, to keep pensions from falling."},
           0.2));
}

Json from_55_to_65(double before, double after) {
  return {{{"age", 55}, {"value", before}}, {{"age", 65}, {"value", after}}};
}

}  // namespace

void bind_solidarity(Binder& in, SolidarityTerms& terms) {
  in(terms.excess_share,
     by_age({"excess_share", "Excess return",
             "The exposure to the return of stocks above cash, in straight lines between rows."},
            Unit::kShare, 0, 3)
         .with_default(from_55_to_65(1, 0.5)));
  in(terms.protection, by_age({"protection", "Protection",
                               "The share of the pension's interest rate risk that is made good, "
                               "in straight lines between rows."},
                              Unit::kShare, 0, 1.5)
                           .with_default(from_55_to_65(0, 1)));
  in(terms.spreading_years,
     integer({"spreading_years", "Spreading",
              "Each year, pensions change by one such part of the result that is not yet spread."},
             Unit::kYears, 1, 20)
         .with_default(3));
  in.group(terms.reserve, {"reserve", "Reserve", "The solidarity reserve."}, bind_reserve);
}

}  // namespace glidelab::planner
