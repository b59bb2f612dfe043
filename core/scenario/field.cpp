#include "scenario/field.hpp"

#include <utility>

namespace glidelab {

Field Field::with_default(Json value) const {
  Field field = *this;
  field.fallback = std::move(value);
  return field;
}

Field Field::optional() const {
  Field field = *this;
  field.is_optional = true;
  return field;
}

Field Field::selected_by(std::string child) const {
  Field field = *this;
  field.selector = std::move(child);
  return field;
}

Field Field::only_for(std::vector<std::string> values) const {
  Field field = *this;
  field.applies_to = std::move(values);
  return field;
}

Field Field::plus(const std::vector<Field>& more) const {
  Field field = *this;
  field.children.insert(field.children.end(), more.begin(), more.end());
  return field;
}

namespace fields {
namespace {

Field declare(Field::Kind kind, About about, Unit unit = Unit::kNone, double least = 0,
              double most = 0) {
  Field field;
  field.kind = kind;
  field.name = std::move(about.name);
  field.label = std::move(about.label);
  field.meaning = std::move(about.meaning);
  field.unit = unit;
  field.least = least;
  field.most = most;
  return field;
}

}  // namespace

Field number(About about, Unit unit, double least, double most) {
  return declare(Field::Kind::kNumber, std::move(about), unit, least, most);
}

Field integer(About about, Unit unit, double least, double most) {
  return declare(Field::Kind::kInteger, std::move(about), unit, least, most);
}

Field amount(About about, Unit unit) { return number(std::move(about), unit, 0, 1e12); }

Field boolean(About about) { return declare(Field::Kind::kBoolean, std::move(about)); }

Field choice(About about, std::vector<std::string> choices) {
  Field field = declare(Field::Kind::kChoice, std::move(about));
  field.choices = std::move(choices);
  return field;
}

Field text(About about, int longest) {
  return declare(Field::Kind::kText, std::move(about), Unit::kNone, 0, longest);
}

Field month(About about) {
  return declare(Field::Kind::kText, std::move(about), Unit::kMonth, 0, 7);
}

Field group(About about, std::vector<Field> children) {
  Field field = declare(Field::Kind::kGroup, std::move(about));
  field.children = std::move(children);
  return field;
}

Field list(About about, Field item, int least, int most) {
  Field field = declare(Field::Kind::kList, std::move(about), Unit::kNone, least, most);
  field.children.push_back(std::move(item));
  return field;
}

Field by_age(About about, Unit unit, double least, double most) {
  const Field row =
      group({}, {integer({"age", "From age", "The first age of this row."}, Unit::kAge, 0, 120),
                 number({"value", "Value", "Holds until the next row."}, unit, least, most)});
  Field field = declare(Field::Kind::kNumberOrList, std::move(about), unit, least, most);
  field.children = {number({}, unit, least, most), list({}, row, 1, 121)};
  return field;
}

}  // namespace fields
}  // namespace glidelab
