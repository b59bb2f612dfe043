#include "scenario/presets.hpp"
#include "support/samples.hpp"

namespace glidelab::test {
namespace {

using testing::HasSubstr;

TEST_F(PublicData, LeeCarterDriftMeetsAnIndependentEstimate) {
  EXPECT_NEAR(calibrated({{"estimator", "mortality"}, {"years", "1970:2019"}, {"ages", "25:99"}},
                         {file("NLD.bltper_1x1.txt")})["drift"],
              -1.0715, 0.00005);
}

TEST_F(PublicData, TheEmbeddedLifeTablesComeFromThem) {
  const auto estimate = [&](const char* years, const char* ages) {
    return calibrated({{"estimator", "mortality"}, {"years", years}, {"ages", ages}},
                      {file("NLD.bltper_1x1.txt")})
        .json.at("block")
        .at("life_table");
  };
  const auto expect_rebuilt = [&](const Json& embedded, const Json& table,
                                  std::initializer_list<const char*> fields) {
    for (const char* field : fields) {
      ASSERT_EQ(table.at(field).size(), embedded.at(field).size());
      auto stored = embedded.at(field).begin();
      // The presets keep five digits or more.
      for (const double value : table.at(field))
        EXPECT_NEAR(*stored++, value, 5e-5 * std::abs(value) + 1e-6) << field;
    }
  };
  expect_rebuilt(presets_in("mortality").at("netherlands").at("values"),
                 estimate("1970:2019", "25:109"),
                 {"levels", "loadings", "last_index", "drift", "volatility"});

  // The fund's is fitted on all ages, and keeps those from 25 with loadings that sum to one.
  Json adults = estimate("1906:2005", "0:99");
  for (const char* field : {"levels", "loadings"})
    adults[field].erase(adults[field].begin(), adults[field].begin() + 25);
  double sum = 0;
  for (const double loading : adults["loadings"]) sum += loading;
  for (Json& loading : adults["loadings"]) loading = loading.get<double>() / sum;
  expect_rebuilt(Json::parse(resolve(R"({"model": "fund"})")).at("population").at("life_table"),
                 adults, {"levels", "loadings"});
}

TEST_F(PublicData, TheFundsSpreadPersistenceComesFromThem) {
  const Result result = calibrated({{"estimator", "fund-yields"},
                                    {"years", "1976:2006"},
                                    {"maturities", {30}},
                                    {"yield_kind", "zero"}},
                                   {file("us-treasury-yields.csv")});
  EXPECT_NEAR(result.cell("parameters", "persistence[0]", "value"),
              Json::parse(resolve(R"({"model": "fund"})")).at("economy").at("spread_persistence"),
              0.005);
}

TEST_F(PublicData, DutchLessEuroInflationMeetsAnIndependentEstimate) {
  Json request = {{"estimator", "inflation"},
                  {"own", "Netherlands"},
                  {"hedge", {"Euro area"}},
                  {"years", "1999:2017"}};
  EXPECT_NEAR(calibrated(request, {file("world-bank-inflation.csv")})["unhedgeable_volatility"],
              0.00898, 0.000005);
  request["hedge"] = {"euro-hicp"};
  const Result joined =
      calibrated(request, {file("world-bank-inflation.csv"), file("euro-hicp.csv")});
  EXPECT_EQ(joined["observations"], 19);
  EXPECT_NEAR(joined["unhedgeable_volatility"], 0.00898,
              2 * joined.error("unhedgeable_volatility"));
}

TEST_F(PublicData, UsFilesGiveMarketsThatSolve) {
  const std::vector<DataFile> files{file("us-treasury-yields.csv"), file("us-stock-returns.csv"),
                                    file("us-shiller.csv")};
  for (const char* estimator : {"market", "var-market"}) {
    Json request = {{"estimator", estimator}, {"stocks", "Mkt-RF"}};
    EXPECT_THAT(complaint(request, files), HasSubstr("ambiguous_data: yield_kind"));
    request["yield_kind"] = "par";
    const Result estimate = calibrated(request, files);
    EXPECT_FALSE(estimate.warns("not_converged"));
    EXPECT_LT(estimate["yield_error"], 0.003);
    for (const char* model : {"lifecycle", "dc"}) {
      const Result result(run(with_estimates(scenario_of(model, {kQuick}), estimate.json.dump())));
      EXPECT_EQ(result.json.at("scenario").at("market").at("state"),
                estimate.json.at("block").at("market").at("state"));
      EXPECT_FALSE(result.warns("solver_check")) << estimator << ' ' << model;
    }
  }
}

TEST_F(PublicData, AGapIsNamedByFileRowAndColumn) {
  EXPECT_THAT(complaint({{"estimator", "market"},
                         {"stocks", "Mkt-RF"},
                         {"yield_kind", "par"},
                         {"maturities", {1, 5, 10, 20}}},
                        {file("us-treasury-yields.csv"), file("us-stock-returns.csv"),
                         file("us-shiller.csv")}),
              HasSubstr(R"(us-treasury-yields.csv, row 407, column 11 ("20 Years"))"));
}

TEST_F(PublicData, AYieldBelowABlockOfNotesSetsTheState) {
  const Result result =
      calibrated({{"estimator", "state"}, {"yield_kind", "zero"}, {"date", "2000-01"}},
                 {file("fred-gs10.txt")});
  EXPECT_NEAR(result.cell("fit", 10, "fitted"), 0.0666, 1e-9);
}

}  // namespace
}  // namespace glidelab::test
