#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "base/diagnostics.hpp"
#include "base/month.hpp"
#include "base/size.hpp"
#include "scenario/field.hpp"

namespace glidelab {
namespace {

using Kind = Field::Kind;

int edit_distance(const std::string& a, const std::string& b) {
  std::vector<int> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    int diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const int replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

bool is_money(const Field& field) {
  return field.unit == Unit::kMoney || field.unit == Unit::kMoneyPerYear;
}

std::vector<std::string> names_in(const Field& group) {
  std::vector<std::string> names;
  names.reserve(group.children.size());
  for (const Field& child : group.children) names.push_back(child.name);
  return names;
}

std::string allowed(const Field& field) {
  switch (field.kind) {
    case Kind::kNumber:
      if (is_money(field) && field.least == 0) {
        return fmt::format("0, or an amount from {} to {:g}", kLeastAmount, field.most);
      }
      return fmt::format("a number from {} to {}{}", field.least, field.most,
                         field.unit == Unit::kRate || field.unit == Unit::kShare
                             ? " (a fraction: 0.02 is 2%)"
                             : "");
    case Kind::kInteger:
      return fmt::format("a whole number from {} to {}", field.least, field.most);
    case Kind::kBoolean:
      return "true or false";
    case Kind::kChoice:
      return fmt::format("one of \"{}\"", fmt::join(field.choices, "\", \""));
    case Kind::kText:
      if (field.unit == Unit::kMonth)
        return R"(a year and month such as "1981-05", from 1850 to 2299)";
      return fmt::format("a text of at most {} characters", field.most);
    case Kind::kGroup:
      return fmt::format("an object with the fields {}", fmt::join(names_in(field), ", "));
    case Kind::kList:
      return fmt::format("a list of {} to {} entries", field.least, field.most);
    case Kind::kNumberOrList:
      return allowed(field.children[0]) + R"(, or a list of {"age", "value"})";
  }
  return {};
}

[[noreturn]] void refuse(const char* code, const Field& field, const Json& given,
                         const std::string& path, const std::string& hint = "") {
  throw InputError(
      code, path,
      fmt::format("{} is not allowed; it must be {}.{}", quote(given), allowed(field), hint));
}

std::string join_path(const std::string& path, const std::string& name) {
  return path.empty() ? name : path + "." + name;
}

Json complete_number(const Field& field, const Json& given, const std::string& path) {
  if (!given.is_number()) refuse("wrong_type", field, given, path);
  const auto value = given.get<double>();
  if (value < field.least || value > field.most ||
      (is_money(field) && value > 0 && value < kLeastAmount)) {
    refuse("out_of_range", field, given, path);
  }
  if (field.kind == Kind::kNumber) return given;
  if (value != std::floor(value)) refuse("wrong_type", field, given, path);
  return static_cast<std::int64_t>(value);
}

Json complete_text(const Field& field, const Json& given, const std::string& path) {
  if (!given.is_string()) refuse("wrong_type", field, given, path);
  const auto& text = given.get_ref<const std::string&>();
  if (field.unit == Unit::kMonth) {
    if (!Month::parse(text)) refuse("wrong_type", field, given, path);
  } else if (field.kind == Kind::kText) {
    const auto characters =
        std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
    if (static_cast<double>(characters) > field.most) refuse("out_of_range", field, given, path);
  } else if (std::find(field.choices.begin(), field.choices.end(), text) == field.choices.end()) {
    refuse("unknown_choice", field, given, path, suggestion(text, field.choices));
  }
  return given;
}

Json complete_list(const Field& field, const Json& given, const std::string& path) {
  if (!given.is_array()) refuse("wrong_type", field, given, path);
  if (count_of(given) < field.least || count_of(given) > field.most) {
    refuse("out_of_range", field, given, path);
  }
  Json result = Json::array();
  for (int i = 0; i < count_of(given); ++i) {
    result.push_back(complete(field.children[0], given[i], fmt::format("{}[{}]", path, i)));
  }
  return result;
}

void refuse_unknown_fields(const Field& group, const Json& given, const std::string& path) {
  std::vector<std::string> names = names_in(group);
  for (const auto& entry : given.items()) {
    if (std::find(names.begin(), names.end(), entry.key()) != names.end()) continue;
    // A field that was put one level too high is a likelier slip than a far-off spelling.
    for (const Field& child : group.children) {
      if (child.kind != Kind::kGroup) continue;
      for (const Field& inner : child.children) {
        if (inner.name == entry.key()) names = {child.name + "." + inner.name};
      }
    }
    const std::string shown = quote(entry.key());
    throw InputError("unknown_field", join_path(path, shown.substr(1, shown.size() - 2)),
                     fmt::format("there is no such field (given {}).{} The fields here are {}.",
                                 quote(entry.value()), suggestion(entry.key(), names),
                                 fmt::join(names_in(group), ", ")));
  }
}

Json complete_group(const Field& group, const Json& given, const std::string& path) {
  if (!given.is_object()) refuse("wrong_type", group, given, path);
  refuse_unknown_fields(group, given, path);
  Json result = object_with_room(group.children.size());
  for (const Field& child : group.children) {
    const std::string child_path = join_path(path, child.name);
    const bool present = given.contains(child.name);
    const std::vector<std::string>& cases = child.applies_to;
    if (!cases.empty() && std::find(cases.begin(), cases.end(),
                                    result.at(group.selector).get<std::string>()) == cases.end()) {
      if (!present) continue;
      throw InputError("not_applicable", child_path,
                       fmt::format("{} is given, but this field is only for {} \"{}\", not {}.",
                                   quote(given.at(child.name)), join_path(path, group.selector),
                                   fmt::join(cases, "\" or \""), quote(result.at(group.selector))));
    }
    if (present) {
      result[child.name] = complete(child, given.at(child.name), child_path);
    } else if (!child.fallback.is_null()) {
      result[child.name] = child.fallback;
    } else if (child.is_optional) {
      continue;
    } else if (child.kind == Kind::kGroup) {
      result[child.name] = complete_group(child, Json::object(), child_path);
    } else {
      throw InputError("missing_field", child_path,
                       fmt::format("is missing; it must be {}.", allowed(child)));
    }
  }
  return result;
}

}  // namespace

std::string suggestion(const std::string& wrong, const std::vector<std::string>& names) {
  const std::string start = wrong.substr(0, 64);
  const auto distance = [&](const std::string& name) {
    const bool is_part = start.size() > 2 && name.find(start) != std::string::npos;
    return is_part ? std::min(2, edit_distance(start, name)) : edit_distance(start, name);
  };
  const auto nearest = std::min_element(
      names.begin(), names.end(),
      [&](const std::string& a, const std::string& b) { return distance(a) < distance(b); });
  return fmt::format(" Did you mean \"{}\"?", *nearest);
}

Json complete(const Field& field, const Json& given, const std::string& path) {
  switch (field.kind) {
    case Kind::kNumber:
    case Kind::kInteger:
      return complete_number(field, given, path);
    case Kind::kBoolean:
      if (!given.is_boolean()) refuse("wrong_type", field, given, path);
      return given;
    case Kind::kChoice:
    case Kind::kText:
      return complete_text(field, given, path);
    case Kind::kGroup:
      return complete_group(field, given, path);
    case Kind::kList:
      return complete_list(field, given, path);
    case Kind::kNumberOrList:
      if (!given.is_number() && !given.is_array()) refuse("wrong_type", field, given, path);
      return complete(field.children[given.is_array() ? 1 : 0], given, path);
  }
  return {};
}

}  // namespace glidelab
