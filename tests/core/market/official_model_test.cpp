#include <gtest/gtest.h>

#include <cmath>
#include <fstream>
#include <sstream>

#include "numerics/statistics.hpp"
#include "sets/official_model.hpp"
#include "support/data.hpp"

namespace glidelab::test {
namespace {

// The values are from an independent simulation of 200,000 paths, in percent.
TEST(OfficialModel, MeetsTheStatisticsOfTheSetOf2024) {
  std::vector<DataFile> files;
  for (const std::string name : {"parameters", "phi", "psi"}) {
    const std::ifstream file(data_file("dnb/2024q1-" + name + ".csv"));
    if (!file) GTEST_SKIP() << "the data files are absent";
    std::ostringstream bytes;
    bytes << file.rdbuf();
    files.push_back({name + ".csv", bytes.str()});
  }
  const Scenarios set = read_scenarios(files);
  const auto yields = [&](int year, int maturity) {
    std::vector<double> values(set->scenarios);
    for (int s = 0; s < set->scenarios; ++s)
      values[s] = 100 * std::expm1(-set->log_price(year, s, maturity) / maturity);
    return fan_of(values);
  };
  const auto sixty_years = [&](const std::vector<float>& logs) {
    std::vector<double> values(set->index(60, 0));
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = 100 * logs[i];
    return values;
  };
  EXPECT_NEAR(yields(0, 1).mean, 3.3393, 1e-4);
  EXPECT_NEAR(yields(0, 10).mean, 2.4155, 1e-4);
  EXPECT_NEAR(yields(0, 30).mean, 2.1994, 1e-4);
  EXPECT_NEAR(yields(20, 10).p5, -0.87, 0.1);
  EXPECT_NEAR(yields(20, 10).p50, 1.34, 0.1);
  EXPECT_NEAR(yields(20, 10).p95, 4.18, 0.1);
  EXPECT_NEAR(yields(1, 1).mean, -0.24, 0.1);
  EXPECT_NEAR(yields(2, 1).mean, 1.30, 0.1);
  EXPECT_NEAR(yields(60, 10).mean, 2.02, 0.1);
  const std::vector<double> stocks = sixty_years(set->stock_returns);
  EXPECT_NEAR(mean_of(stocks), 5.36, 0.1);
  EXPECT_NEAR(standard_deviation(stocks), 20.45, 0.1);
  EXPECT_NEAR(fan_of(stocks).p5, -33.1, 0.3);
  EXPECT_NEAR(fan_of(stocks).p50, 9.1, 0.3);
  EXPECT_NEAR(fan_of(stocks).p95, 31.1, 0.3);
  EXPECT_NEAR(mean_of(sixty_years(set->inflation)), 100 * std::log(1.02), 1e-4);

  std::array<double, sets::OfficialModel::kParameters> values{};
  std::istringstream lines(files[0].bytes);
  std::string line;
  std::getline(lines, line);
  for (double& value : values) {
    std::getline(lines, line);
    value = std::stod(line.substr(line.rfind(',') + 1));
  }
  ScenarioSet euro{.scenarios = set->scenarios, .years = 60};
  sets::simulate(sets::OfficialModel(values), 1, euro, {});
  EXPECT_NEAR(mean_of(sixty_years(euro.inflation)), 2.05, 0.1);
  EXPECT_NEAR(standard_deviation(sixty_years(euro.inflation)), 1.46, 0.1);
}

}  // namespace
}  // namespace glidelab::test
