#pragma once

namespace glidelab {

/// Of an input or an output. Money is today's, unless a meaning says otherwise.
enum class Unit {
  kNone,
  kAge,
  kYears,
  kMonths,
  kRate,
  kShare,
  /// The share by which a certainty equivalent changes.
  kEffect,
  kMoney,
  kMoneyPerYear,
  kMoneyPerMonth,
  /// A month of the calendar, as "2026-12".
  kMonth,
};

/// As a schema gives it.
const char* unit_name(Unit unit);

}  // namespace glidelab
