#include "scenario/json.hpp"

#include <fmt/format.h>

#include <array>
#include <set>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/size.hpp"

namespace glidelab {

Json parse_json(std::string_view text) {
  if (text.size() > kMaxScenarioBytes) {
    throw InputError(
        "too_large", "",
        fmt::format("The scenario has over {} bytes, which is the limit.", kMaxScenarioBytes));
  }
  constexpr std::size_t kMaxFields = 200;
  // The library's time grows with the square of a list of objects.
  constexpr int kMaxEntries = 1000;
  std::vector<std::set<std::string>> open_objects;
  std::array<int, kMaxNesting + 2> entries_at_depth{};
  const auto watch = [&](int depth, Json::parse_event_t event, const Json& parsed) {
    if (depth > kMaxNesting) {
      throw InputError(
          "too_large", "",
          fmt::format("The scenario is nested over {} levels deep, which is the limit.",
                      kMaxNesting));
    }
    const bool opens_object = event == Json::parse_event_t::object_start;
    const bool opens = opens_object || event == Json::parse_event_t::array_start;
    if (opens) entries_at_depth[depth + 1] = 0;
    if (opens || event == Json::parse_event_t::value) ++entries_at_depth[depth];
    if (opens_object && entries_at_depth[depth] > kMaxEntries) {
      throw InputError(
          "too_large", "",
          fmt::format("A list of objects has over {} entries, which is the limit.", kMaxEntries));
    }
    if (opens_object) open_objects.emplace_back();
    if (event == Json::parse_event_t::object_end) open_objects.pop_back();
    if (event != Json::parse_event_t::key) return true;
    if (!open_objects.back().insert(parsed.get<std::string>()).second) {
      throw InputError("malformed_json", "",
                       fmt::format("The field {} is given twice; give it once.", quote(parsed)));
    }
    if (open_objects.back().size() > kMaxFields) {
      throw InputError(
          "too_large", "",
          fmt::format("An object has over {} fields, which is the limit.", kMaxFields));
    }
    return true;
  };
  try {
    return Json::parse(text, watch);
  } catch (const Json::exception& error) {
    std::string detail = error.what();
    detail = detail.substr(detail.find(']') + 2, 200);  // without the library's own code
    throw InputError("malformed_json", "", "The scenario is not valid JSON: " + detail);
  }
}

Json object_with_room(std::size_t fields) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>().reserve(fields);
  return object;
}

std::string compact(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void lay_over(Json& base, const Json& given) {
  if (!base.is_object() || !given.is_object()) {
    base = given;
    return;
  }
  for (const auto& entry : given.items()) lay_over(base[entry.key()], entry.value());
}

std::string quote(const Json& value) {
  constexpr std::size_t kLongest = 60;
  const std::string text = value.dump(-1, ' ', true, Json::error_handler_t::replace);
  return text.size() <= kLongest ? text : text.substr(0, kLongest) + "...";
}

std::optional<double> optional_number(const Json& group, const char* name) {
  if (!group.contains(name)) return std::nullopt;
  return group.at(name).get<double>();
}

Vector read_vector(const Json& list) {
  Vector values(count_of(list));
  for (int i = 0; i < count_of(list); ++i) values[i] = list[i].get<double>();
  return values;
}

Matrix read_matrix(const Json& rows) {
  Matrix values(count_of(rows), rows.empty() ? 0 : count_of(rows[0]));
  for (int i = 0; i < count_of(rows); ++i) values.row(i) = read_vector(rows[i]);
  return values;
}

Json write_vector(const Vector& values) {
  return std::vector<double>(values.begin(), values.end());
}

Json write_matrix(const Matrix& values) {
  Json rows = Json::array();
  for (Eigen::Index i = 0; i < values.rows(); ++i) rows.push_back(write_vector(values.row(i)));
  return rows;
}

}  // namespace glidelab
