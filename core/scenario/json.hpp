#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "numerics/linear_algebra.hpp"

namespace glidelab {

using Json = nlohmann::ordered_json;

/// Far above any real scenario, which is a few kilobytes and five levels deep.
constexpr std::size_t kMaxScenarioBytes = 1 << 20;
constexpr int kMaxNesting = 16;

/// Throws InputError for text that is malformed, too large or too deep, or that repeats a field.
Json parse_json(std::string_view text);

/// An object copies all that it holds each time it grows, so one with large fields reserves room.
Json object_with_room(std::size_t fields);

/// On one line. Bytes that are not UTF-8 become replacement characters.
std::string compact(const Json& value);

/// Objects merge field by field; anything else replaces.
void lay_over(Json& base, const Json& given);

/// A value as the user wrote it, shortened to fit in a message.
std::string quote(const Json& value);

std::optional<double> optional_number(const Json& group, const char* name);
Vector read_vector(const Json& list);
/// The rows have equal lengths.
Matrix read_matrix(const Json& rows);
Json write_vector(const Vector& values);
Json write_matrix(const Matrix& values);

}  // namespace glidelab
