#include "sets/official_set.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/size.hpp"
#include "reading/text.hpp"
#include "sets/official_model.hpp"

namespace glidelab::sets {
namespace {

using reading::SheetCell;

/// In the workbook's order.
enum Part {
  kParameters,
  kVariance,
  kRate,
  kExpectedInflation,
  kStocks,
  kEuroPrices,
  kDutchPrices,
  kPhi,
  kPsi,
  kParts
};

constexpr std::array<const char*, kParts> kPartNames{
    "0_Parameters",           "1_Toestandsvariabele_1", "2_Toestandsvariabele_2",
    "3_Toestandsvariabele_3", "4_Aandelenrendement",    "5_Prijsinflatie_EU",
    "6_Prijsinflatie_NL",     "7_Renteparameter_phi_N", "8_Renteparameter_Psi_N"};

constexpr int kPublishedScenarios = 20'000;
/// A quarter more than the published sheets of paths hold.
constexpr std::size_t kMostCells = 2'600'000;
/// Dutch inflation in the published sets, once the official forecast has run out.
constexpr double kLongRunInflation = 0.02;

std::optional<Part> part_named(const std::string& name) {
  const auto has = [&](reading::Vocabulary words) { return reading::mentions(name, words); };
  // Users of the workbook add sheets with rescaled returns under this name.
  if (has({"ster"})) return std::nullopt;
  if (has({"phi"})) return kPhi;
  if (has({"psi"})) return kPsi;
  if (has({"parameters"})) return kParameters;
  if (has({"aandelenrendement"})) return kStocks;
  if (has({"prijsinflatie"})) return has({"nl"}) ? kDutchPrices : kEuroPrices;
  if (!has({"toestandsvariabele"})) return std::nullopt;
  return has({"1"}) ? kVariance : has({"2"}) ? kRate : kExpectedInflation;
}

/// A sheet that is all numbers, by row.
template <class Number>
struct Block {
  Block(const Sheet& sheet, const Progress& progress) {
    int last_row = 0;
    sheet.read_rows(
        [&](int row, std::span<const SheetCell> cells) {
          if (rows == 0) columns = count_of(cells);
          if (rows > 0 && row != last_row + 1)
            refuse_cell("gap_in_data", sheet, last_row + 1, 1, "the row is empty.");
          for (int i = 0; i < std::max(columns, count_of(cells)); ++i) {
            if (i >= columns)
              refuse_cell("malformed_table", sheet, row, i + 1,
                          "the row is longer than the first.");
            const bool is_there = i < count_of(cells) && cells[i].column == i + 1;
            const std::optional<double> number = is_there ? cells[i].number : std::nullopt;
            if (!number) refuse_cell("gap_in_data", sheet, row, i + 1, "a number is missing.");
            if (std::abs(*number) > 1000)
              refuse_cell("out_of_range", sheet, row, i + 1,
                          fmt::format("{} is not allowed; it must be within ±1000.", *number));
            values.push_back(static_cast<Number>(*number));
          }
          if (values.size() > kMostCells)
            refuse_cell(
                "too_large", sheet, row, 1,
                fmt::format("the sheet has over {} numbers, which is the limit.", kMostCells));
          ++rows;
          last_row = row;
        },
        progress);
    if (rows == 0) throw InputError("no_table", "", sheet.place + " is empty.");
  }

  [[nodiscard]] Number at(int row, int column) const {
    return values[static_cast<std::size_t>(row) * columns + column];
  }

  int rows = 0;
  int columns = 0;
  std::vector<Number> values;
};

template <class Number>
void require_shape(const Sheet& sheet, const Block<Number>& block, int rows, int columns) {
  if (block.rows == rows && block.columns >= columns) return;
  throw InputError(
      "gap_in_data", "",
      fmt::format("{} has {} rows of {} numbers. Beside the other sheets it needs {} rows of {}.",
                  sheet.place, block.rows, block.columns, rows, columns));
}

/// Its names mix Greek and Cyrillic letters, so they are known by their order.
OfficialModel read_model(const Sheet& sheet) {
  std::array<double, OfficialModel::kParameters> values{};
  int count = 0;
  sheet.read_rows(
      [&](int, std::span<const SheetCell> cells) {
        const std::optional<double> value = cells.size() > 1 ? cells.back().number : std::nullopt;
        if (value && count++ < OfficialModel::kParameters) values[count - 1] = *value;
      },
      {});
  if (count != OfficialModel::kParameters) {
    throw InputError("gap_in_data", "",
                     fmt::format("{} has {} rows with a name and a value; it must have {}.",
                                 sheet.place, count, OfficialModel::kParameters));
  }
  const OfficialModel model(values);
  if (model.is_sound()) return model;
  throw InputError("impossible_market", "",
                   sheet.place +
                       " has a variance that does not revert or can reach zero. Are the rows in "
                       "their published order?");
}

class OfficialSheets {
 public:
  explicit OfficialSheets(const std::vector<Sheet>& sheets) : sheets_(sheets) {
    for (const Sheet& sheet : sheets) {
      const std::optional<Part> part = part_named(sheet.name);
      if (part && has(*part))
        throw InputError("inconsistent", "",
                         fmt::format("{} and {} both stand for {}. Give one.", parts_[*part]->place,
                                     sheet.place, kPartNames[*part]));
      if (part) parts_[*part] = &sheet;
    }
  }

  [[nodiscard]] bool has(Part part) const { return parts_[part] != nullptr; }

  ScenarioSet read(const Progress& progress) && {
    read_curves();
    const bool has_paths = has(kVariance) && has(kRate) && has(kExpectedInflation) &&
                           has(kStocks) && (has(kDutchPrices) || has(kEuroPrices));
    has_paths ? read_paths(progress) : simulate_paths(progress);
    for (const Sheet& sheet : sheets_) {
      const bool is_spare = has_paths && part_named(sheet.name);
      if (!is_spare && std::find(used_.begin(), used_.end(), &sheet) == used_.end())
        set_.warnings.push_back({"file_not_used", "", sheet.place + " is not used."});
    }
    return std::move(set_);
  }

 private:
  const Sheet& use(Part part) {
    if (!has(part))
      throw InputError("gap_in_data", "",
                       fmt::format("The official set's sheet {} is missing.", kPartNames[part]));
    return *used_.emplace_back(parts_[part]);
  }

  /// Past the longest maturity, the yield stays the same.
  void read_curves() {
    const Block<double> phi(use(kPhi), {});
    const Block<double> psi(use(kPsi), {});
    require_shape(use(kPsi), psi, phi.rows, OfficialModel::kStates);
    require_shape(use(kPhi), phi, phi.rows, 2);
    set_.years = std::min(phi.columns - 1, kMaxMaturity);
    set_.intercepts.assign(set_.years + 1, std::vector<double>(kMaxMaturity + 1));
    set_.loadings.resize(kMaxMaturity + 1);
    for (int n = 1; n <= kMaxMaturity; ++n) {
      const int row = std::min(n, phi.rows) - 1;
      const double stretch = n / (row + 1.0);
      for (int year = 0; year <= set_.years; ++year)
        set_.intercepts[year][n] = stretch * phi.at(row, year);
      for (int i = 0; i < OfficialModel::kStates; ++i)
        set_.loadings[n][i] = stretch * psi.at(row, i);
    }
  }

  void read_paths(const Progress& progress) {
    set_.kind = "official set";
    const std::array order{kStocks, has(kDutchPrices) ? kDutchPrices : kEuroPrices, kVariance,
                           kRate, kExpectedInflation};
    for (int i = 0; i < count_of(order); ++i) {
      const Sheet& sheet = use(order[i]);
      const Block<float> block(sheet, progress.step(i, count_of(order)));
      if (i == 0) {
        set_.scenarios = block.rows;
        set_.years = std::min(set_.years, block.columns);
        set_.intercepts.resize(set_.years + 1);
      }
      const bool is_state = i >= 2;
      const int years = set_.years + (is_state ? 1 : 0);
      require_shape(sheet, block, set_.scenarios, years);
      std::vector<float>& values = is_state ? set_.states.emplace_back()
                                   : i == 0 ? set_.stock_returns
                                            : set_.inflation;
      values.resize(set_.index(years, 0));
      for (int scenario = 0; scenario < block.rows; ++scenario) {
        for (int year = 0; year < years; ++year) {
          const double value = block.at(scenario, year);
          if (!is_state && value <= -1)
            refuse_cell(
                "out_of_range", sheet, scenario + 1, year + 1,
                fmt::format("{} is not allowed; a change must be a fraction above -1.", value));
          values[set_.index(year, scenario)] =
              static_cast<float>(is_state ? value : std::log1p(value));
        }
      }
    }
  }

  void simulate_paths(const Progress& progress) {
    set_.kind = "official model";
    set_.scenarios = kPublishedScenarios;
    simulate(read_model(use(kParameters)), 1, set_, progress);
    // Dutch inflation is the euro area's, moved to a forecast that the workbook does not hold.
    for (int year = 0; year < set_.years; ++year) {
      const std::span<float> rates(&set_.inflation[set_.index(year, 0)], set_.scenarios);
      const double shift = std::log1p(kLongRunInflation) -
                           std::accumulate(rates.begin(), rates.end(), 0.0) / set_.scenarios;
      for (float& rate : rates) rate += static_cast<float>(shift);
    }
  }

  const std::vector<Sheet>& sheets_;
  std::array<const Sheet*, kParts> parts_{};
  std::vector<const Sheet*> used_;
  ScenarioSet set_;
};

}  // namespace

void refuse_stacked_edition(const DataFile& file) {
  constexpr int kLeastYears = 30;
  const std::string_view start = std::string_view(file.bytes).substr(0, 10'000);
  std::string_view line = start.substr(0, start.find('\n'));
  if (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);
  const auto marks = std::count_if(line.begin(), line.end(), [](char letter) {
    return letter == ',' || letter == ';' || letter == '\t';
  });
  const bool has_fractions =
      line.find("0.0") != std::string_view::npos || line.find("0,0") != std::string_view::npos;
  if (part_named(file.name) || marks < kLeastYears || !has_fractions ||
      line.find_first_not_of("0123456789.,;\t-+eE \r\"") != std::string_view::npos)
    return;
  throw InputError(
      "stacked_edition", "",
      file.name +
          " looks like the CSV edition of the official scenario set, which stacks its "
          "sheets without names or parameters. Give the workbook (xlsx) of the same quarter.");
}

std::optional<ScenarioSet> read_official_set(const std::vector<Sheet>& sheets,
                                             const Progress& progress) {
  OfficialSheets official(sheets);
  if (!official.has(kPhi) && !official.has(kPsi) && !official.has(kStocks)) return std::nullopt;
  return std::move(official).read(progress);
}

}  // namespace glidelab::sets
