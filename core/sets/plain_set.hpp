#pragma once

#include <optional>

#include "market/path_table.hpp"
#include "sets/sheets.hpp"

/// A plain table has a row per scenario and year: `scenario`, `year` from 0, `stock_return` and
/// `inflation` over that year, and `yield_N` at its start, all as yearly compounded fractions.
namespace glidelab::sets {

/// Empty if no heading says "scenario". Throws InputError.
std::optional<ScenarioSet> read_plain_set(const Sheet& sheet, const Progress& progress);

/// As CSV, with a last row per scenario for the yields at its end. The table's second asset is
/// stocks.
std::string write_plain_set(const PathTable& table, int years);

}  // namespace glidelab::sets
