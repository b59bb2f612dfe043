#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "glidelab/glidelab.hpp"
#include "reading/glide_path.hpp"
#include "reading/overview.hpp"
#include "reading/text.hpp"
#include "reading/workbook.hpp"
#include "scenario/json.hpp"

namespace glidelab {
namespace {

Json as_list(const Warnings& warnings) {
  Json list = Json::array();
  for (const Warning& warning : warnings)
    list.push_back({{"code", warning.code}, {"path", warning.path}, {"message", warning.message}});
  return list;
}

reading::Asset asset_chosen(const std::string& name) {
  for (int i = 0; i <= static_cast<int>(reading::Asset::kUnknown); ++i) {
    if (name == name_of(static_cast<reading::Asset>(i))) return static_cast<reading::Asset>(i);
  }
  throw InputError("unknown_choice", "columns",
                   reading::excerpt(name) +
                       " is not allowed; it must be stocks, bonds, cash, ignore, profile, excess "
                       "or protection.");
}

/// In the order of `reading::Count`.
constexpr std::array<std::string_view, 4> kCounts{"ages", "years", "months", "birth_years"};

reading::GlideContext context_of(const GlidePathOptions& options) {
  const auto given = [](int value) {
    return value == 0 ? std::nullopt : std::optional(std::clamp(value, -10'000, 10'000));
  };
  reading::GlideContext context{given(options.retirement_age).value_or(0),
                                given(options.state_pension_age), given(options.year)};
  for (const std::string& name : options.columns) context.assets.push_back(asset_chosen(name));
  const auto* const count = std::find(kCounts.begin(), kCounts.end(), options.counts);
  if (count != kCounts.end()) context.count = static_cast<reading::Count>(count - kCounts.begin());
  if (count == kCounts.end() && !options.counts.empty())
    throw InputError("unknown_choice", "counts",
                     reading::excerpt(options.counts) +
                         " is not allowed; it must be ages, years, months or birth_years.");
  return context;
}

Json as_table(const std::vector<reading::GlideRow>& rows) {
  Json table = Json::array();
  for (const reading::GlideRow& row : rows) {
    table.push_back({{"age", row.age}, {"stocks", row.stocks}});
    if (row.bonds) table.back()["bonds"] = *row.bonds;
  }
  return table;
}

Json as_reading(const reading::PastedGlidePath& path) {
  if (path.profiles.size() == 1) return {{"rows", as_table(path.profiles[0].rows)}};
  Json result{{"problem", path.problem}, {"line", path.line}};
  for (const auto& [name, rows] : path.profiles) {
    result["problem"] = "profiles";
    result["profiles"].push_back({{"name", name}, {"rows", as_table(rows)}});
  }
  for (const auto& [age, excess_share, protection] : path.allocation) {
    result["problem"] = "solidarity";
    result["solidarity"]["excess_share"].push_back({{"age", age}, {"value", excess_share}});
    result["solidarity"]["protection"].push_back({{"age", age}, {"value", protection}});
  }
  return result;
}

void add_elements(const std::string& name, const Json& value, reading::Element& parent) {
  if (value.is_array()) {
    for (const Json& item : value) add_elements(name, item, parent);
  } else if (value.is_object()) {
    reading::Element element{name};
    for (const auto& entry : value.items())
      add_elements(reading::lower_case(entry.key()), entry.value(), element);
    parent.children.push_back(std::move(element));
  } else if (value.is_number()) {
    // Four decimals cannot pass for thousands.
    parent.children.push_back({name, fmt::format("{:.4f}", value.get<double>())});
    if (name == "statuscode") parent.children.back().text = compact(value);
  } else if (value.is_string()) {
    parent.children.push_back({name, std::string(reading::trimmed(value.get<std::string>()))});
  }
}

reading::Element elements_in(std::string_view bytes) {
  constexpr std::size_t kMostBytes = 1'000'000;
  if (bytes.size() > kMostBytes)
    throw InputError(
        "too_large", "",
        "An overview has some kilobytes, and this file has over 1 MB, which is the limit.");
  try {
    const std::string text = reading::decode(bytes, "The file");
    if (reading::trimmed(text).starts_with('<')) return reading::elements_of_xml(text);
    reading::Element root;
    add_elements("", parse_json(text), root);
    return root;
  } catch (const InputError& error) {
    if (error.code() == "too_large") throw;
    throw InputError("not_an_overview", "",
                     std::string("This is not the JSON or XML download from "
                                 "mijnpensioenoverzicht.nl, or it is damaged. ") +
                         error.what());
  }
}

/// As rights of a planner's person. The partner's pension goes with the last.
Json as_rights(const reading::OverviewRight& right) {
  Json rights = Json::array();
  for (const reading::Payment& payment : right.payments) {
    rights.push_back({{"amount", payment.amount}, {"from_age", payment.from_age}});
    if (payment.until_age) rights.back()["until_age"] = *payment.until_age;
  }
  if (right.partner_pension > 0) rights.back()["partner_pension"] = right.partner_pension;
  return rights;
}

}  // namespace

std::string read_glide_path(std::string_view text, int retirement_age) {
  return read_glide_path(text, retirement_age, {});
}

std::string read_glide_path(std::string_view text, int retirement_age,
                            const std::vector<std::string>& columns) {
  return read_glide_table(text, {.retirement_age = retirement_age, .columns = columns});
}

std::string read_glide_table(std::string_view text, const GlidePathOptions& options) {
  const std::vector<DataFile> sheets =
      reading::with_sheets_as_text({{"The file", std::string(text)}});
  if (sheets.size() > 1)
    throw InputError(
        "ambiguous_data", "",
        "The workbook has several sheets with figures. Keep the one with the glide path.");
  const reading::PastedGlidePath path =
      reading::glide_path_in(sheets.front().bytes, context_of(options));
  Json result = as_reading(path);
  if (path.count) result["counts"] = kCounts[static_cast<int>(*path.count)];
  result["columns"] = Json::array();
  for (const reading::GlideColumn& column : path.columns)
    result["columns"].push_back({{"name", column.name}, {"asset", name_of(column.asset)}});
  result["warnings"] = as_list(path.warnings);
  return compact(result);
}

std::string read_overview(std::string_view bytes) {
  const reading::Overview overview = reading::overview_in(elements_in(bytes));
  Json person = Json::object();
  if (overview.born) person["born"] = overview.born->text();
  if (overview.state_pension_age) person["state_pension_age"] = *overview.state_pension_age;
  const std::optional<double> amount =
      overview.together == true ? overview.state_pension_together : overview.state_pension_alone;
  if (overview.together && amount) person["state_pension"] = *amount;
  Json rights = Json::array();
  Json providers = Json::array();
  for (const reading::OverviewRight& right : overview.rights) {
    const Json payments = as_rights(right);
    if (!right.only_alone || overview.together != true)
      rights.insert(rights.end(), payments.begin(), payments.end());
    providers.push_back({{"name", right.provider},
                         {"is_contribution", right.is_contribution},
                         {"only_alone", right.only_alone},
                         {"only_reachable", right.only_reachable},
                         {"is_partner_insured", right.is_partner_insured},
                         {"rights", payments}});
  }
  person["rights"] = rights;
  Json household = Json::object();
  if (overview.together) household["together"] = *overview.together;
  if (overview.state_pension_alone)
    household["state_pension_alone"] = *overview.state_pension_alone;
  if (overview.state_pension_together)
    household["state_pension_together"] = *overview.state_pension_together;
  Json unused = Json::array();
  for (const reading::UnusedAmount& each : overview.unused)
    unused.push_back({{"kind", each.kind}, {"amount", each.amount}});
  return compact({{"person", person},
                  {"household", household},
                  {"providers", providers},
                  {"unused", unused},
                  {"warnings", as_list(overview.warnings)}});
}

}  // namespace glidelab
