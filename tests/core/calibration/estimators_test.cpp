#include <numbers>

#include "support/samples.hpp"

namespace glidelab::test {
namespace {

/// Quarterly rates of two countries, and of a third that follows both, each with its own seasons.
DataFile three_countries(double own_weight) {
  constexpr int kQuarters = 800;
  Matrix rates = 0.005 + 0.004 * normal_matrix(kQuarters, 3, 5).array();
  rates.col(0) = own_weight * rates.col(1) + (1 - own_weight) * rates.col(2) +
                 (rates.col(0).array() - 0.005).matrix() * 0.9;
  for (int t = 0; t < kQuarters; ++t) rates(t, 0) += t % 4 == 0 ? 0.009 : -0.003;
  for (auto column : rates.colwise()) column = index_of(column);
  return dated_file("Home,Union,Neighbour", rates, 3);
}

TEST(Inflation, DifferenceRecoversTheVolatilityOnlyWithoutSeasons) {
  Json request = {{"estimator", "inflation"}, {"own", "home"}, {"hedge", {"union"}}};
  expect_recovered(calibrated(request, {three_countries(1)}), "unhedgeable_volatility", 0.0072,
                   0.0003);
  request["seasonal"] = "keep";
  // The seasons add a variance of 27e-6 a quarter.
  EXPECT_NEAR(calibrated(request, {three_countries(1)})["unhedgeable_volatility"],
              2 * std::sqrt(0.0036 * 0.0036 + 27e-6), 0.0005);
}

TEST(Inflation, RegressionRecoversTheWeights) {
  const Result result =
      calibrated({{"estimator", "inflation"}, {"own", "Home"}, {"hedge", {"Union", "Neighbour"}}},
                 {three_countries(0.7)});
  expect_recovered(result, "weight of Union", 0.7, 0.05);
  expect_recovered(result, "weight of Neighbour", 0.3, 0.05);
  expect_recovered(result, "unhedgeable_volatility", 0.0072, 0.0003);
}

TEST(Inflation, GroupsDifferByTheirOwnShock) {
  expect_recovered(
      calibrated({{"estimator", "group-inflation"}, {"workers", "Union"}, {"retirees", "Home"}},
                 {three_countries(1)}),
      "group_volatility", 0.0072, 0.0003);
}

TEST(WageProfile, IsRecovered) {
  const Vector truth{{10, 0.06, -0.02, 0.002}};
  const Matrix noise = normal_matrix(40, 100, 6);
  const auto log_wage = [&](double t) {
    return truth.dot(Vector{{1, t, t * t / 10, t * t * t / 100}});
  };
  std::string text = "Age,Wage\n";
  for (int i = 0; i < noise.size(); ++i)
    text += fmt::format("{},{:.2f}\n", 25 + i % 40,
                        std::exp(log_wage(i % 40) + 0.05 * noise.data()[i]));
  const Result result = calibrated({{"estimator", "wage"}}, {{"wages.csv", text}});
  for (int i = 0; i < 4; ++i) expect_recovered(result, fmt::format("theta_{}", i), truth[i], 0.005);
  const Result member(run(with_estimates(scenario_of("lifecycle", {kQuick}), result.json.dump())));
  EXPECT_EQ(member.json.at("scenario").at("income").at("age_profile").at(0),
            result.json.at("block").at("income").at("age_profile").at(0));
}

TEST(WageProfile, AStraightLineIsSteadyGrowth) {
  const Settings member{kQuick, "preset=participant"};
  EXPECT_NEAR(Result("dc", member + Settings{set("income.age_profile", {0.02, 0, 0})})["cec"],
              Result("dc", member + Settings{"income.real_growth=0.02"})["cec"], 1e-6);
}

TEST(LeeCarter, RecoversDriftAndLoadings) {
  constexpr int kYears = 200;
  const Matrix noise = normal_matrix(kYears, 31, 7);
  Matrix rates(kYears, 30);
  const Vector loadings = Vector::LinSpaced(30, 1.5, 0.5) / 30;
  double index = 15;
  std::string ages;
  for (int age = 0; age < 30; ++age) ages += fmt::format("{}{}", age == 0 ? "" : ",", 50 + age);
  for (int t = 0; t < kYears; ++t) {
    index += -0.3 + 0.5 * noise(t, 30);
    for (int age = 0; age < 30; ++age)
      rates(t, age) = std::exp(-5.5 + 0.09 * age + loadings[age] * index + 0.005 * noise(t, age));
  }
  const Result result = calibrated({{"estimator", "mortality"}}, {dated_file(ages, rates)});
  expect_recovered(result, "drift", -0.3, 0.05);
  expect_recovered(result, "volatility", 0.5, 0.05);
  EXPECT_NEAR(result.json.at("block").at("life_table").at("loadings").at(0), loadings[0], 1e-4);
  const auto pension = [](const std::string& scenario) {
    return Result(run(scenario))["annuity_price"];
  };
  const std::string scenario = scenario_of("dc", {kQuick, "preset=participant"});
  EXPECT_NE(pension(with_estimates(scenario, result.json.dump())), pension(scenario));
}

Matrix simulated_var(const Matrix& persistence, const Matrix& shocks) {
  Matrix path = shocks;
  for (int t = 1; t < path.rows(); ++t) path.row(t) += path.row(t - 1) * persistence.transpose();
  return path;
}

class FundSample : public testing::Test {
 protected:
  static constexpr int kYears = 400;
  const Vector means{{0.03, 0.04, 0.05, 0.09}};
  const Matrix persistence{
      {0.6, 0.1, 0.1, 0.01}, {0.2, 0.5, -0.1, 0.01}, {0.1, 0.1, 0.7, 0.01}, {-0.5, 0.4, 0.6, -0.1}};
  const Matrix exposures{
      {0.01, 0, 0, 0}, {0.005, 0.008, 0, 0}, {0.004, 0.002, 0.009, 0}, {-0.02, 0.01, 0.01, 0.15}};
  const Matrix spread_persistence{{0.5, 0.1}, {0.2, 0.6}};
  const Matrix effects{{0.05, -0.04, -0.1, 0.002}, {0.1, 0.03, -0.15, -0.003}};

  [[nodiscard]] Result estimate(const std::string& estimator) const {
    const Matrix economy =
        simulated_var(persistence, normal_matrix(kYears, 4, 8) * exposures.transpose());
    Matrix pushes = 0.002 * normal_matrix(kYears, 2, 9);
    pushes.bottomRows(kYears - 1) += economy.topRows(kYears - 1) * effects.transpose();
    Matrix values(kYears, 6);
    values << economy.rowwise() + means.transpose(),
        simulated_var(spread_persistence, pushes).rowwise() + Eigen::RowVector2d(0.008, 0.013);
    values.rightCols(2).colwise() += values.col(2);
    return calibrated(
        {{"estimator", estimator}, {"yield_kind", "zero"}},
        {dated_file("Inflation (%),Wage growth (%),1 year,Stock total return (%),5 years,10 years",
                    100 * values)});
  }
};

TEST_F(FundSample, EconomyIsRecovered) {
  const Result result = estimate("fund-economy");
  int i = 0;
  for (const char* name : {"inflation", "wage_growth", "short_rate", "stock_return"})
    expect_recovered(result, name, means[i++], 0.01);
  expect_recovered(result, "persistence", persistence, 1);
  expect_recovered(result, "covariance", Matrix(exposures * exposures.transpose()), 0.002);
}

TEST_F(FundSample, YieldEquationIsRecoveredAndMovesTheFund) {
  const Result result = estimate("fund-yields");
  expect_recovered(result, "spreads", Vector{{0.008, 0.013}}, 0.002);
  expect_recovered(result, "persistence", spread_persistence, 0.05);
  expect_recovered(result, "effects", effects, 0.02);
  const std::string scenario = scenario_of("fund", {kQuick, "solver.paths=20", "fund.years=80"});
  EXPECT_NE(Result(run(with_estimates(scenario, result.json.dump()))).json.at("summary"),
            Result(run(scenario)).json.at("summary"));
}

TEST(Births, AreRecovered) {
  const Matrix growth =
      simulated_var(Matrix::Constant(1, 1, 0.3), 0.02 * normal_matrix(400, 1, 10)).array() + 0.002;
  const Result result =
      calibrated({{"estimator", "births"}}, {dated_file("Births", 1000 * index_of(growth))});
  expect_recovered(result, "birth_growth", 0.002, 0.002);
  expect_recovered(result, "birth_persistence", 0.3, 0.06);
  expect_recovered(result, "birth_volatility", 0.02, 0.001);
  EXPECT_THAT([&] { with_estimates(R"({"model": "payg"})", result.json.dump()); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("The models that do: fund")));
}

}  // namespace
}  // namespace glidelab::test
