#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "support/samples.hpp"

namespace glidelab::test {
namespace {

using testing::HasSubstr;
using Cells = std::vector<std::vector<std::string>>;

const Json kTwoIndices = {
    {"estimator", "inflation"}, {"own", "Curaçao"}, {"hedge", {"Union"}}, {"frequency", "monthly"}};

std::string spelled_date(int year, int month, int style) {
  constexpr std::array kMonths{"January",   "February", "March",    "April",
                               "May",       "June",     "July",     "August",
                               "September", "October",  "November", "December"};
  const std::string name = kMonths.at(month - 1);
  const std::array spellings{fmt::format("{}-{:02}-01", year, month),
                             fmt::format("{}{:02}", year, month),
                             fmt::format("{}M{:02}", year, month),
                             fmt::format("{}-{:02}", name.substr(0, 3), year % 100),
                             fmt::format("01/{:02}/{}", month, year),
                             fmt::format("{}/1/{}", month, year),
                             fmt::format("15.{:02}.{}", month, year),
                             fmt::format("{}-{:02}-28T00:00:00", year, month),
                             fmt::format("{} {}", name, year)};
  return spellings.at(style);
}

/// Four years of two monthly indices.
Cells clean_cells(int date_style = 0, char decimal_mark = '.') {
  Matrix levels = 0.002 + 0.003 * normal_matrix(48, 2, 11).array();
  for (auto column : levels.colwise()) column = index_of(column);
  Cells cells{{"Date", "Curaçao", "Union"}};
  for (int t = 0; t < 48; ++t) {
    cells.push_back({spelled_date(1998 + t / 12, t % 12 + 1, date_style)});
    for (const double level : levels.row(t)) {
      std::string& text = cells.back().emplace_back(fmt::format("{:.2f}", level));
      std::replace(text.begin(), text.end(), '.', decimal_mark);
    }
  }
  return cells;
}

std::string joined_cells(const Cells& cells, const std::string& separator = ",",
                         const std::string& line_end = "\n") {
  std::string text;
  for (std::vector<std::string> row : cells) {
    for (std::string& cell : row) {
      if (cell.find(separator[0]) != std::string::npos) cell = fmt::format("\"{}\"", cell);
    }
    text += fmt::format("{}{}", fmt::join(row, separator), line_end);
  }
  return text;
}

Cells as_long(const Cells& cells) {
  Cells rows{{"Country", "Date", "Index"}};
  for (const int column : {1, 2}) {
    for (int t = 1; t < count_of(cells); ++t)
      rows.push_back({cells[0][column], cells[t][0], cells[t][column]});
  }
  return rows;
}

Cells transposed(const Cells& cells) {
  Cells rows(3);
  for (const auto& row : cells) {
    for (int column = 0; column < 3; ++column) rows[column].push_back(row[column]);
  }
  return rows;
}

/// UTF-8, the same with a mark, Windows-1252, and UTF-16 in both orders.
std::string encoded(std::string text, int encoding) {
  if (encoding < 2) return (encoding == 0 ? "" : "\xEF\xBB\xBF") + text;
  for (auto at = text.find("ç"); at != std::string::npos; at = text.find("ç"))
    text.replace(at, 2, "\xE7");
  if (encoding == 2) return text;
  std::string wide = encoding == 3 ? "\xFF\xFE" : "\xFE\xFF";
  for (const char letter : text)
    wide += encoding == 3 ? std::string{letter, '\0'} : std::string{'\0', letter};
  return wide;
}

Json summary_of(const std::string& bytes) {
  return calibrated(kTwoIndices, {{"prices.csv", bytes}}).json.at("summary");
}

RC_GTEST_PROP(TableReader, AnyWayToWriteATableGivesTheSameEstimate, ()) {
  const Json expected = summary_of(joined_cells(clean_cells()));
  for (int round = 0; round < 10; ++round) {
    Cells cells = clean_cells(draw_whole(0, 8), draw_whole(0, 1) == 0 ? '.' : ',');
    if (draw_whole(0, 1) == 1) std::reverse(cells.begin() + 1, cells.end());
    const int layout = draw_whole(0, 2);
    if (layout > 0) cells = layout == 1 ? as_long(cells) : transposed(cells);
    if (draw_whole(0, 1) == 1)
      cells.insert(cells.begin() + draw_whole(1, count_of(cells)), std::vector<std::string>());
    if (draw_whole(0, 1) == 1)
      cells.insert(cells.begin(),
                   {{"Consumer prices, 1998 to 2001"}, {"Updated: 3 March 2002"}, {}});
    if (draw_whole(0, 1) == 1) cells.insert(cells.end(), {{}, {"Source: table 12 of 2002"}});
    const std::string text =
        joined_cells(cells, std::array{",", ";", "\t", "   "}.at(draw_whole(0, 3)),
                     std::array{"\n", "\r\n", "\r"}.at(draw_whole(0, 2)));
    RC_LOG() << text.substr(0, 300) << "\n\n";
    RC_ASSERT(summary_of(encoded(text, draw_whole(0, 4))) == expected);
  }
}

TEST(TableReader, DatesMayComeLastWithoutANameAndAsDecimals) {
  Cells cells = clean_cells(1);
  for (auto& row : cells) row = {row[1], row[2], row[0] == "Date" ? "" : row[0] + ".0"};
  EXPECT_EQ(summary_of(joined_cells(cells)), summary_of(joined_cells(clean_cells())));
}

TEST(TableReader, AFlawIsNamedByFileRowAndColumn) {
  for (const auto& [cell, problem] : {std::pair{"", "missing"},
                                      {"n/a", "no value"},
                                      {"0", "above zero"},
                                      {"-3", "above zero"},
                                      {"1o2.5", "not a number"}}) {
    Cells cells = clean_cells();
    cells[20][1] = cell;
    EXPECT_THAT(complaint(kTwoIndices, {{"prices.csv", joined_cells(cells)}}),
                testing::AllOf(HasSubstr("prices.csv, row 21, column 2"), HasSubstr(problem)));
  }
}

TEST(TableReader, MissingRepeatedAndTooFewRowsAreNamed) {
  const auto complaint_after = [](auto change) {
    Cells cells = clean_cells();
    change(cells);
    return complaint(kTwoIndices, {{"prices.csv", joined_cells(cells)}});
  };
  EXPECT_THAT(complaint_after([](Cells& cells) { cells.erase(cells.begin() + 20); }),
              HasSubstr("prices.csv, row 2"));
  EXPECT_THAT(complaint_after([](Cells& cells) { cells[21][0] = cells[20][0]; }),
              HasSubstr("prices.csv, row 22"));
  EXPECT_THAT(complaint_after([](Cells& cells) { cells[1][0] = "n/a"; }),
              HasSubstr("prices.csv, row 2, column 1"));
  EXPECT_THAT(complaint_after([](Cells& cells) { cells.resize(6); }),
              testing::AllOf(HasSubstr("short_sample"), HasSubstr("prices.csv, row 2")));
}

TEST(TableReader, AsksWhatTheDataLeaveOpen) {
  const Matrix rates = 0.25 + 0.08 * normal_matrix(30, 2, 12).array();
  const DataFile file = dated_file("A,B", rates);
  Json request = {{"estimator", "inflation"}, {"own", "A"}};
  EXPECT_THAT(complaint(request, {file}),
              HasSubstr("ambiguous_data: own_unit: sample.csv, row 31, column 2"));
  request.update({{"own_unit", "percent"}, {"hedge_unit", "percent"}});
  EXPECT_NEAR(calibrated(request, {file})["unhedgeable_volatility"], 0.0008 * std::sqrt(2), 0.0004);

  const DataFile curve{"curve.csv",
                       "Date,1Y,10Y\n01/02/2020,1.5,2.5\n03/04/2020,1.6,2.4\n05/01/2020,1.1,2.2\n"};
  EXPECT_THAT(complaint({{"estimator", "state"}, {"yield_kind", "zero"}}, {curve}),
              HasSubstr("ambiguous_data: date_order"));
}

TEST(TableReader, RefusesWhatIsTooLargeOrNoText) {
  EXPECT_THAT(complaint(kTwoIndices, {{"big.csv", std::string(kMaxDataBytes + 1, '1')}}),
              HasSubstr("too_large: big.csv"));
  EXPECT_THAT(complaint(kTwoIndices, {{"book.xlsx", "PK\x03\x04"}}), HasSubstr("book.xlsx"));
  EXPECT_THAT(complaint(kTwoIndices, {{"none.csv", ""}}), HasSubstr("none.csv is empty"));
}

TEST(PastedGlidePath, IsReadInAnyLayout) {
  const Json rows =
      Json::parse(R"([{"age": 45, "stocks": 0.855}, {"age": 67, "stocks": 0.2, "bonds": 0.7}])");
  for (const char* text : {
           "45 85.5 14.5\n67 20 70",
           "45,85.5,14.5\r\n67,20,70\r\n",
           "45, 0.855, 0.145\n67, 0.2, 0.7",
           "Age,Stocks,Bonds\n45,85.5%,14.5%\n67,20%,70%",
           "Lifecycle\n\nLeeftijd;Aandelen;Obligaties\n45;85,5%;14,5%\n67;20%;70%\nBron: fonds",
           "Leeftijd\tObligaties\tAandelen\tLiquide\n67\t70\t20\t10\n45\t14,5\t85,5\t0",
           "Leeftijd Aandelen Obligaties\n45 jaar 85,5 % 14,5 %\n67 jaar 20 % 70 %",
           "Years to retirement\tEquity\tBonds\n22\t85.5\t14.5\n0\t20\t70",
           "Age\t45\t67\nStocks\t85.5\t20\nBonds\t14.5\t70",
       }) {
    EXPECT_EQ(Json::parse(read_glide_path(text, 67)).value("rows", Json()), rows) << text;
  }
}

TEST(PastedGlidePath, ARangeHoldsItsMixToItsEnd) {
  EXPECT_EQ(
      Json::parse(read_glide_path("25 - 45 90%\n45 - 55 60%\n56+ 30%", 67)).at("rows").dump(),
      R"([{"age":25,"stocks":0.9},{"age":44,"stocks":0.9},{"age":45,"stocks":0.6},{"age":55,"stocks":0.6},{"age":56,"stocks":0.3}])");
}

TEST(PastedGlidePath, NamesItsProblem) {
  for (const auto& [text, problem] : {std::pair{"hello", "empty"},
                                      {"45 85\n50 much\n67 20", "unreadable"},
                                      {"45x 85\n67 20", "unreadable"},
                                      {"10 85\n0 20", "age"},
                                      {"45 85 40", "share"},
                                      {"45 85\n45 20", "repeated"},
                                      {"Age;Stocks;Oak;Bonds\n45;60;20;20", "columns"}}) {
    EXPECT_EQ(Json::parse(read_glide_path(text, 67)).value("problem", ""), problem) << text;
  }
}

}  // namespace
}  // namespace glidelab::test
