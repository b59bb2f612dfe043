#include "sets/plain_set.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>

#include "base/month.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"
#include "sets/curves.hpp"

namespace glidelab::sets {
namespace {

using reading::SheetCell;
using Cells = std::span<const SheetCell>;

constexpr int kMostYears = 200;
constexpr std::size_t kMostFigures = 10'000'000;

/// A column of changes or yields, and the fractions that it can hold. A percentage falls outside.
struct Variable {
  std::string name;
  double least;
  double most;
  int column = 0;
  double maturity = 0;
};

const SheetCell* cell_at(Cells cells, int column) {
  const auto found = std::find_if(cells.begin(), cells.end(),
                                  [&](const SheetCell& cell) { return cell.column == column; });
  return found == cells.end() || (!found->number && reading::is_missing(found->text)) ? nullptr
                                                                                      : &*found;
}

class PlainReader {
 public:
  explicit PlainReader(const Sheet& sheet) : sheet_(sheet) {}

  void add(int row, Cells cells) {
    if (scenario_column_ == 0) return read_heading(row, cells);
    const SheetCell* name = cell_at(cells, scenario_column_);
    const SheetCell* year = cell_at(cells, year_column_);
    // A row of units, or a note.
    if (std::none_of(cells.begin(), cells.end(), [](const SheetCell& cell) { return cell.number; }))
      return;
    if (name == nullptr)
      refuse_cell("gap_in_data", sheet_, row, scenario_column_, "the scenario is missing.");
    const double given = year != nullptr ? year->number.value_or(-1) : -1;
    if (given < 0 || given > kMostYears || given != std::floor(given))
      refuse_cell(
          "out_of_range", sheet_, row, year_column_,
          fmt::format("the year must be a whole number from 0, which is now, to {}.", kMostYears));
    const std::string label = name->number ? fmt::format("{}", *name->number) : name->text;
    const int scenario = numbers_.try_emplace(label, count_of(numbers_)).first->second;
    if (scenario == count_of(labels_)) labels_.push_back(label);
    if (!rows_.try_emplace({scenario, static_cast<int>(given)}, Row{row, figures_.size()}).second)
      refuse_cell("malformed_table", sheet_, row, year_column_,
                  fmt::format("scenario {} has year {} twice.", reading::excerpt(label), given));
    for (const Variable& variable : variables_) figures_.push_back(figure(row, cells, variable));
    if (figures_.size() > kMostFigures)
      refuse_cell("too_large", sheet_, row, 1,
                  fmt::format("the table has over {} figures, which is the limit.", kMostFigures));
    if (!std::isnan(figures_[figures_.size() - variables_.size()]))
      years_ = std::max(years_, static_cast<int>(given) + 1);
  }

  [[nodiscard]] std::optional<ScenarioSet> finish() const {
    if (scenario_column_ == 0) return std::nullopt;
    if (years_ == 0)
      throw InputError("no_table", "",
                       sheet_.place + " has headings, but no year with a stock return.");
    ScenarioSet set{.kind = "table", .scenarios = count_of(labels_), .years = years_};
    Yields yields;
    for (int i = 0; i < count_of(variables_); ++i) {
      const bool is_yield = variables_[i].maturity > 0;
      std::vector<float>& values = is_yield ? yields[variables_[i].maturity]
                                   : i == 0 ? set.stock_returns
                                            : set.inflation;
      for (int year = 0; year < years_ + (is_yield ? 1 : 0); ++year) {
        for (int scenario = 0; scenario < set.scenarios; ++scenario)
          values.push_back(value_of(scenario, year, i));
      }
    }
    fit_curves(std::move(yields), set);
    return set;
  }

 private:
  struct Row {
    int number;
    std::size_t first_figure;
  };

  void read_heading(int row, Cells cells) {
    using reading::mentions;
    const auto column_named = [&](reading::Vocabulary words) {
      const auto found = std::find_if(cells.begin(), cells.end(), [&](const SheetCell& cell) {
        return mentions(cell.text, words) && !mentions(cell.text, {"yield", "rente"});
      });
      return found == cells.end() ? 0 : found->column;
    };
    // A title may have the word too.
    if (cells.size() < 3 || column_named({"scenario"}) == 0) return;
    scenario_column_ = column_named({"scenario"});
    year_column_ = column_named({"year", "jaar"});
    variables_ = {{"stock_return", -0.999, 10, column_named({"stock*", "equity", "aandel*"})},
                  {"inflation", -0.5, 1, column_named({"inflat*"})}};
    for (const SheetCell& cell : cells) {
      if (!mentions(cell.text, {"yield", "rente"})) continue;
      std::string spaced = cell.text;
      std::replace(spaced.begin(), spaced.end(), '_', ' ');
      const std::size_t digit = std::min(spaced.find_first_of("0123456789"), spaced.size());
      const double maturity = reading::read_maturity(spaced.substr(digit))
                                  .value_or(reading::read_maturity(spaced).value_or(0));
      const bool is_repeat =
          std::any_of(variables_.begin(), variables_.end(),
                      [&](const Variable& other) { return other.maturity == maturity; });
      if (is_repeat || count_of(variables_) > kMaxMaturity + 2)
        refuse_cell(
            "missing_maturity", sheet_, row, cell.column,
            reading::excerpt(cell.text) + " names no maturity of its own, as yield_10 does.");
      variables_.push_back({cell.text, -0.2, 0.5, cell.column, maturity});
    }
    const char* missing = year_column_ == 0           ? "year"
                          : variables_[0].column == 0 ? "stock_return"
                          : variables_[1].column == 0 ? "inflation"
                          : variables_.size() == 2    ? "yield_1 or yield_10"
                                                      : nullptr;
    if (missing != nullptr)
      throw InputError(
          "unknown_column", "",
          fmt::format("{}, row {}: the column {} is missing.", sheet_.place, row, missing));
  }

  /// In logs. Not a number if it is missing, which only the last year may be.
  [[nodiscard]] float figure(int row, Cells cells, const Variable& variable) const {
    const SheetCell* cell = cell_at(cells, variable.column);
    if (cell == nullptr) return NAN;
    if (!cell->number)
      refuse_cell("malformed_table", sheet_, row, variable.column,
                  reading::excerpt(cell->text) + " is not a number.");
    const double value = cell->number.value_or(0);
    if (value >= variable.least && value <= variable.most)
      return static_cast<float>(std::log1p(value));
    refuse_cell(
        "out_of_range", sheet_, row, variable.column,
        fmt::format(
            "{} is not allowed for {}; it must be a fraction from {} to {}, so 0.03 for 3%.", value,
            variable.name, variable.least, variable.most));
  }

  /// Without yields for the end of the last year, those at its start stand.
  [[nodiscard]] float value_of(int scenario, int year, int variable) const {
    const auto row = rows_.find({scenario, year});
    const float value = row == rows_.end() ? NAN : figures_[row->second.first_figure + variable];
    if (!std::isnan(value)) return value;
    if (year == years_) return value_of(scenario, year - 1, variable);
    if (row != rows_.end())
      refuse_cell("gap_in_data", sheet_, row->second.number, variables_[variable].column,
                  variables_[variable].name + " is missing.");
    throw InputError(
        "gap_in_data", "",
        fmt::format("{}: scenario {} has no row for year {}. Each needs years 0 to {}.",
                    sheet_.place, reading::excerpt(labels_[scenario]), year, years_ - 1));
  }

  const Sheet& sheet_;
  int scenario_column_ = 0;
  int year_column_ = 0;
  /// Stocks, inflation, and then the yields.
  std::vector<Variable> variables_;
  std::map<std::string, int> numbers_;
  std::vector<std::string> labels_;
  std::map<std::pair<int, int>, Row> rows_;
  std::vector<float> figures_;
  int years_ = 0;
};

/// Every year where a curve bends, and fewer where it hardly does.
std::vector<int> written_maturities() {
  std::vector<int> maturities;
  for (int n = 1; n <= 100; n += n < 30 ? 1 : n < 50 ? 4 : 10) maturities.push_back(n);
  return maturities;
}

}  // namespace

std::optional<ScenarioSet> read_plain_set(const Sheet& sheet, const Progress& progress) {
  PlainReader reader(sheet);
  sheet.read_rows([&](int row, Cells cells) { reader.add(row, cells); }, progress);
  return reader.finish();
}

std::string write_plain_set(const PathTable& table, int years) {
  const std::vector<int> maturities = written_maturities();
  std::vector<std::string> scenarios(table.paths());
  for (int year = 0; year <= years; ++year) {
    const int month = kMonths * year;
    const States states = table.states(month);
    const std::vector<BondLoading> curve = table.curve(BondKind::kNominal, month);
    const Column before = table.money_value(month);
    const Column after = table.money_value(month + kMonths);
    for (int p = 0; p < table.paths(); ++p) {
      const auto out = std::back_inserter(scenarios[p]);
      const double prices = before[p] / after[p];
      fmt::format_to(out, "{},{},", p + 1, year);
      scenarios[p] += year < years ? fmt::format("{:.8f},{:.8f}",
                                                 table.growth(1, year)[p] * prices - 1, prices - 1)
                                   : ",";
      for (const int n : maturities)
        fmt::format_to(out, ",{:.8f}", std::expm1(-curve[n].log_price(states.on_path(p)) / n));
      scenarios[p] += '\n';
    }
  }
  std::string text = "scenario,year,stock_return,inflation";
  for (const int n : maturities) text += fmt::format(",yield_{}", n);
  text += '\n';
  for (const std::string& rows : scenarios) text += rows;
  return text;
}

}  // namespace glidelab::sets
