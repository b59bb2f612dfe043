#include "scenario/field.hpp"

namespace glidelab {
namespace {

/// `in_list`: a preset cannot supply what a list's entry leaves out, so there it is required.
Json schema_of(const Field& field, bool in_list) {
  using Kind = Field::Kind;
  Json schema = Json::object();
  if (!field.label.empty()) schema["title"] = field.label;
  if (!field.meaning.empty()) schema["description"] = field.meaning;
  switch (field.kind) {
    case Kind::kNumber:
    case Kind::kInteger:
      schema["type"] = field.kind == Kind::kNumber ? "number" : "integer";
      schema["minimum"] = field.least;
      schema["maximum"] = field.most;
      break;
    case Kind::kBoolean:
      schema["type"] = "boolean";
      break;
    case Kind::kChoice:
      schema["type"] = "string";
      schema["enum"] = field.choices;
      break;
    case Kind::kText:
      schema["type"] = "string";
      schema["maxLength"] = static_cast<int>(field.most);
      if (field.unit == Unit::kMonth) schema["pattern"] = "^[0-9]{4}-(0[1-9]|1[0-2])$";
      break;
    case Kind::kGroup:
      schema["type"] = "object";
      schema["additionalProperties"] = false;
      for (const Field& child : field.children) {
        schema["properties"][child.name] = schema_of(child, in_list);
        if (in_list && child.fallback.is_null() && !child.is_optional &&
            (child.kind != Kind::kGroup || !child.selector.empty())) {
          schema["required"].push_back(child.name);
        }
      }
      break;
    case Kind::kList:
      schema["type"] = "array";
      schema["minItems"] = static_cast<int>(field.least);
      schema["maxItems"] = static_cast<int>(field.most);
      schema["items"] = schema_of(field.children[0], true);
      break;
    case Kind::kNumberOrList:
      for (const Field& form : field.children) schema["anyOf"].push_back(schema_of(form, in_list));
      break;
  }
  if (!field.fallback.is_null()) schema["default"] = field.fallback;
  if (field.unit != Unit::kNone) schema["x-unit"] = unit_name(field.unit);
  if (field.is_optional) schema["x-optional"] = true;
  if (!field.selector.empty()) schema["x-selector"] = field.selector;
  if (!field.applies_to.empty()) schema["x-only-for"] = field.applies_to;
  return schema;
}

}  // namespace

Json json_schema(const Field& field) { return schema_of(field, false); }

}  // namespace glidelab
