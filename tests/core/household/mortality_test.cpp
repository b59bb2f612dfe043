#include "household/mortality.hpp"
#include "support/data.hpp"

#include <cmath>
#include <fstream>
#include <sstream>

#include "market/continuous_market.hpp"
#include "pension/annuity.hpp"
#include "scenario/mortality_section.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

/// The Human Mortality Database's Dutch life tables.
class DutchTables : public testing::Test {
 protected:
  void SetUp() override {
    std::ifstream file(data_file("NLD.bltper_1x1.txt"));
    if (!file) GTEST_SKIP() << "the life tables are absent";
    for (std::string line; std::getline(file, line);) {
      std::istringstream fields(line);
      int year = 0;
      std::string age;
      double rate = 0;
      double death = 0;
      if (!(fields >> year >> age >> rate >> death) || year != 2019 || std::stoi(age) < 67)
        continue;
      alive_from_67.push_back(alive_from_67.back() * (1 - death));
    }
  }

  std::vector<double> alive_from_67{1};
};

double annuity_at(double rate, std::span<const double> alive) {
  return Annuity(make_market(constant_market(std::log1p(rate), 0, 0)), BondKind::kIndexLinked,
                 alive)
      .price({});
}

TEST_F(DutchTables, AnnuityDueAt67OnThe2019Table) {
  EXPECT_NEAR(annuity_at(0, alive_from_67), 18.978, 0.0005);
  EXPECT_NEAR(annuity_at(0.02, alive_from_67), 15.538, 0.0005);
}

TEST(Mortality, FittedTableIsNearThe2019TableAndCohortsLiveLonger) {
  const LeeCarter table = read_life_table(Json::object(), "");
  const double period = annuity_at(0, survival_curve(table, 67, 110, 2019, false));
  EXPECT_NEAR(period / 18.978, 1, 0.01);
  const double retiring_2019 = annuity_at(0, survival_curve(table, 67, 110, 2019, true));
  EXPECT_GT(retiring_2019, period);
  EXPECT_GT(annuity_at(0, survival_curve(table, 67, 110, 2055, true)), retiring_2019 + 1);
}

}  // namespace
}  // namespace glidelab::test
