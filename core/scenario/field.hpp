#pragma once

#include <string>
#include <vector>

#include "scenario/json.hpp"
#include "scenario/unit.hpp"

namespace glidelab {

/// The one declaration of a scenario field. Validation, the JSON Schema, and through that the
/// TypeScript types, the labs' forms and the reference page all follow from it.
struct Field {
  enum class Kind { kNumber, kInteger, kBoolean, kChoice, kText, kGroup, kList, kNumberOrList };

  Kind kind = Kind::kNumber;
  std::string name;
  std::string label;
  std::string meaning;
  Unit unit = Unit::kNone;
  /// Of a number's value, or of a list's or text's length.
  double least = 0;
  double most = 0;
  std::vector<std::string> choices;
  /// A group's fields, or a list's item. kNumberOrList has the number and the list.
  std::vector<Field> children;
  /// Used where neither the scenario nor its preset gives a value.
  Json fallback;
  bool is_optional = false;
  /// In a group: the choice field that decides which of the others apply.
  std::string selector;
  /// The selector's values for which this field applies; empty for all.
  std::vector<std::string> applies_to;

  [[nodiscard]] Field with_default(Json value) const;
  [[nodiscard]] Field optional() const;
  [[nodiscard]] Field selected_by(std::string child) const;
  [[nodiscard]] Field only_for(std::vector<std::string> values) const;
  /// A group with more fields.
  [[nodiscard]] Field plus(const std::vector<Field>& more) const;
};

/// What every field has: its key, a short label for forms, and a sentence.
struct About {
  std::string name;
  std::string label;
  std::string meaning;
};

/// A positive amount below this is a slip, and would strain the logarithms.
constexpr double kLeastAmount = 1e-6;

namespace fields {

Field number(About about, Unit unit, double least, double most);
Field integer(About about, Unit unit, double least, double most);
/// Zero, or a positive amount of money.
Field amount(About about, Unit unit);
Field boolean(About about);
Field choice(About about, std::vector<std::string> choices);
Field text(About about, int longest);
/// A month of the calendar, as "2026-12".
Field month(About about);
Field group(About about, std::vector<Field> children);
Field list(About about, Field item, int least, int most);
/// One number, or rows of {"age", "value"} that each hold from their age on.
Field by_age(About about, Unit unit, double least, double most);

}  // namespace fields

/// Checks `given` against the field and fills in defaults. Throws InputError.
Json complete(const Field& field, const Json& given, const std::string& path = "");

/// " Did you mean ...?" with the name nearest to `wrong`.
std::string suggestion(const std::string& wrong, const std::vector<std::string>& names);

Json json_schema(const Field& field);

}  // namespace glidelab
