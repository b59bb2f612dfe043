#include "support/scenarios.hpp"

namespace glidelab::test {
namespace {

struct PrintedRow {
  const char* key;
  std::vector<double> values;
};

void expect_table(const std::string& preset, const std::string& table,
                  const std::vector<std::string>& columns, const std::vector<PrintedRow>& rows,
                  double unit, double tolerance) {
  const Result result("dc", {kQuick, "preset=" + preset, "person.age=64"});
  for (const PrintedRow& row : rows) {
    for (std::size_t i = 0; i < row.values.size(); ++i) {
      EXPECT_NEAR(result.cell(table, row.key, columns[i]) / unit, row.values[i], tolerance)
          << row.key << ", " << columns[i];
    }
  }
}

// Meeuwis (2013). Its parameters are printed to two decimals, which moves a return by up to 0.12
// percentage points.

TEST(ReturnStatistics, Table5) {
  expect_table("meeuwis-2013", "bond_returns",
               {"shock_1", "shock_2", "shock_3", "risk_premium", "volatility"},
               {{"nominal_5", {-4.37, 0.52, 0, 0.74, 4.40}},
                {"nominal_10", {-7.27, 1.42, 0, 1.11, 7.41}},
                {"real_5", {-2.32, 2.30, 0, -0.04, 3.27}},
                {"real_10", {-4.13, 3.01, 0, 0.16, 5.11}}},
               0.01, 0.12);
}

TEST(ReturnStatistics, Table6) {
  expect_table("meeuwis-2013", "correlations", {"stocks", "nominal_10", "real_10"},
               {{"nominal_10", {-0.115, 1}},
                {"real_10", {-0.067, 0.906, 1}},
                {"short_rate", {0.130, -0.981, -0.808}}},
               1, 0.02);
}

TEST(ReturnStatistics, Table8) {
  expect_table("meeuwis-4", "bond_returns",
               {"shock_1", "shock_2", "shock_3", "shock_4", "risk_premium", "volatility"},
               {{"nominal_5", {-3.73, -1.33, 0.03, -0.09, 1.41, 3.96}},
                {"nominal_10", {-6.11, -4.91, 0.01, -0.02, 2.11, 7.84}},
                {"real_5", {-2.28, -1.56, 1.95, 0.56, 1.39, 3.43}},
                {"real_10", {-4.26, -4.72, 2.03, 0.69, 2.00, 6.71}}},
               0.01, 0.12);
}

TEST(ReturnStatistics, Table9) {
  expect_table("meeuwis-4", "bond_returns",
               {"premium_on_1", "premium_on_2", "premium_on_3", "premium_on_4"},
               {{"nominal_5", {0.32, 1.79, 0.31, 0}},
                {"nominal_10", {0.88, 4.20, 0.39, 0}},
                {"real_5", {0.41, 1.43, 0.28, -0.03}},
                {"real_10", {0.90, 3.52, 0.34, -0.03}}},
               1, 0.08);
}

TEST(ReturnStatistics, Table10) {
  expect_table("meeuwis-4", "correlations", {"nominal_10", "real_10", "stocks"},
               {{"nominal_10", {1, 0.936, -0.014}},
                {"short_rate", {-0.780, -0.635, 0.117}},
                {"premium_nominal_10", {-0.116, -0.220}},
                {"premium_real_10", {-0.182, -0.309}}},
               1, 0.03);
}

/// Table 10 prints 0.004, 0.160 and 0.438 for these three, which contradicts the thesis's own
/// tables 7 to 9. The truth here is what those tables give.
TEST(ReturnStatistics, Table10CorrelationsWithStocksFollowFromTables7To9) {
  const Eigen::Matrix4d sigma{
      {1.32, 0, 0, 0}, {-0.67, 0.57, 0, 0}, {0.49, -0.14, 0.88, 0}, {2.56, -2.79, 1.47, 21.59}};
  const auto with_stocks = [&](const Eigen::RowVector4d& exposures) {
    return exposures.normalized().dot(sigma.row(3).normalized());
  };
  expect_table(
      "meeuwis-4", "correlations", {"stocks"},
      {{"real_10", {with_stocks({-4.26, -4.72, 2.03, 0.69})}},
       {"premium_nominal_10", {with_stocks(Eigen::RowVector4d(0.88, 4.20, 0.39, 0) * sigma)}},
       {"premium_real_10", {with_stocks(Eigen::RowVector4d(0.90, 3.52, 0.34, -0.03) * sigma)}}},
      1, 0.03);
}

}  // namespace
}  // namespace glidelab::test
