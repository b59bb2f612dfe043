#pragma once

#include <fmt/format.h>

#include <fstream>
#include <sstream>

#include "numerics/linear_algebra.hpp"
#include "numerics/random.hpp"
#include "support/data.hpp"
#include "support/scenarios.hpp"

namespace glidelab::test {

inline Matrix normal_matrix(int rows, int columns, int seed) {
  Matrix draws(rows, columns);
  draw_normals(seed, 0, std::span(draws.data(), draws.size()));
  return draws;
}

/// A CSV file with a row per year, quarter or month, up to the end of 2020.
inline DataFile dated_file(const std::string& header, const Matrix& values, int months = 12) {
  std::string text = "Date," + header + "\n";
  for (int t = 0; t < values.rows(); ++t) {
    const int month = 12 * 2021 - 1 - (count_of(values.col(0)) - 1 - t) * months;
    text += months == 12 ? fmt::format("{}", month / 12)
                         : fmt::format("{}-{:02}", month / 12, month % 12 + 1);
    for (const double value : values.row(t))
      text += std::isnan(value) ? "," : fmt::format(",{:.12g}", value);
    text += '\n';
  }
  return {"sample.csv", text};
}

/// The index that starts at 100 and grows by these rates.
inline Vector index_of(const Vector& rates) {
  Vector levels(rates.size());
  double level = 100;
  for (int t = 0; t < rates.size(); ++t) levels[t] = level *= 1 + rates[t];
  return levels;
}

inline Result calibrated(const Json& request, const std::vector<DataFile>& files) {
  return Result(calibrate(request.dump(), files));
}

/// "code: message" of the error that the request gets.
inline std::string complaint(const Json& request, const std::vector<DataFile>& files) {
  try {
    calibrate(request.dump(), files);
  } catch (const InputError& error) {
    return error.code() + ": " + error.what();
  }
  return "accepted";
}

/// The true value of a parameter lies within 3.5 standard errors, which fails one right estimate in
/// 2,000. `largest_error` keeps a vague estimate from passing.
inline void expect_recovered(const Result& result, const std::string& name, double truth,
                             double largest_error) {
  const double error = result.cell("parameters", name, "std_error");
  EXPECT_NEAR(result.cell("parameters", name, "value"), truth, 3.5 * error + 1e-9) << name;
  EXPECT_LT(error, largest_error) << name;
}

/// Every entry of a vector or matrix that is not fixed at zero.
inline void expect_recovered(const Result& result, const std::string& name, const Matrix& truth,
                             double largest_error) {
  for (int i = 0; i < truth.rows(); ++i) {
    for (int j = 0; j < truth.cols(); ++j) {
      const std::string entry = truth.cols() == 1 ? fmt::format("{}[{}]", name, i)
                                                  : fmt::format("{}[{}][{}]", name, i, j);
      if (truth(i, j) != 0) expect_recovered(result, entry, truth(i, j), largest_error);
    }
  }
}

/// Skips its tests if the public data files are absent.
class PublicData : public testing::Test {
 protected:
  void SetUp() override {
    if (!std::ifstream(data_file("us-shiller.csv"))) GTEST_SKIP() << "the data files are absent";
  }

  static DataFile file(const std::string& name) {
    std::ostringstream bytes;
    bytes << std::ifstream(data_file(name), std::ios::binary).rdbuf();
    return {name, bytes.str()};
  }
};

}  // namespace glidelab::test
