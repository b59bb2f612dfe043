#include "reading/overview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "reading/dates.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"
#include "reading/xml.hpp"

namespace glidelab::reading {
namespace {

using Elements = std::vector<const Element*>;
using Path = std::initializer_list<std::string_view>;

constexpr std::size_t kMostRights = 200;

Element element_of(const XmlNode& node) {
  Element element{lower_case(name_of(node)), std::string(trimmed(own_text(node)))};
  for_children(node, "",
               [&](const XmlNode& child) { element.children.push_back(element_of(child)); });
  return element;
}

Elements all(const Element* parent, std::string_view name) {
  Elements found;
  for (std::size_t i = 0; parent != nullptr && i < parent->children.size(); ++i) {
    if (parent->children[i].name == name) found.push_back(&parent->children[i]);
  }
  return found;
}

const Element* one(const Element* parent, Path path) {
  for (const std::string_view name : path) {
    const Elements found = all(parent, name);
    parent = found.empty() ? nullptr : found.front();
  }
  return parent;
}

/// At any depth: downloads differ in what they wrap the overview in.
Elements anywhere(const Element& parent, std::string_view name) {
  Elements found = all(&parent, name);
  for (std::size_t i = 0; found.empty() && i < parent.children.size(); ++i)
    found = anywhere(parent.children[i], name);
  return found;
}

std::string text_at(const Element* parent, Path path) {
  const Element* found = one(parent, path);
  return found == nullptr ? "" : found->text;
}

[[noreturn]] void refuse_value(std::string_view name, std::string_view text, double most) {
  throw InputError("bad_overview_value", "",
                   fmt::format("{}: {} is not allowed; it must be a number from 0 to {}.", name,
                               excerpt(text), most));
}

/// The first of these that is there. In money, three digits after a mark are thousands.
std::optional<double> number_in(const Element* parent, Path names, double most = 1e9) {
  for (const std::string_view name : names) {
    const std::string text = text_at(parent, {name});
    if (text.empty()) continue;
    const std::optional<double> by_point = read_number(text, DecimalMark::kPoint);
    const std::optional<double> by_comma = read_number(text, DecimalMark::kComma);
    const double value = std::max(by_point.value_or(-1), by_comma.value_or(-1));
    if (value < 0 || value > most) refuse_value(name, text, most);
    return value;
  }
  return std::nullopt;
}

/// Empty for an event: today, or a death.
std::optional<double> age_at(const Element* period, std::string_view bound) {
  const Element* age = one(period, {bound, "leeftijd"});
  const std::optional<double> years = number_in(age, {"jaren"}, 119);
  return years ? std::optional(*years + number_in(age, {"maanden"}, 12).value_or(0) / 12)
               : std::nullopt;
}

Elements periods_in(const Element& root, std::string_view name) {
  Elements periods;
  for (const Element* details : anywhere(root, std::string(name) + "details")) {
    for (const Element* period : all(details, name)) periods.push_back(period);
  }
  std::stable_sort(periods.begin(), periods.end(), [](const Element* a, const Element* b) {
    return age_at(a, "van") < age_at(b, "van");
  });
  return periods;
}

/// Visits a period's rights, each with a key that it has in every period.
template <class Visit>
void for_rights(const Element* period, Visit visit) {
  std::set<std::string> seen;
  for (const std::string_view kind : {"pensioen", "indicatiefpensioen", "alleenstaandenpensioen"}) {
    for (const Element* entry : all(period, kind)) {
      std::string key = fmt::format("{}\n{}\n{}", kind, text_at(entry, {"pensioenuitvoerder"}),
                                    text_at(entry, {"herkenningsnummer"}));
      while (!seen.insert(key).second) key += '+';
      if (seen.size() > kMostRights)
        throw InputError(
            "too_large", "",
            fmt::format("The overview has over {} rights, which is the limit.", kMostRights));
      visit(kind, key, entry);
    }
  }
}

/// By right: what is earned so far for a death after retirement, in the period that lasts for life.
std::map<std::string, double> partner_pensions(const Element& root) {
  std::map<std::string, double> amounts;
  for (const Element* period : periods_in(root, "partnerpensioen")) {
    if (age_at(period, "tot")) continue;
    for_rights(period, [&](std::string_view, const std::string& key, const Element* entry) {
      amounts[key] =
          number_in(one(entry, {"bedragen"}), {"opgebouwdbedragnapens", "opgebouwdbedrag"})
              .value_or(0);
    });
  }
  return amounts;
}

/// A right recurs in every period that it covers. Periods that join up at one amount are merged.
std::vector<OverviewRight> rights_in(const Element& root, const Elements& periods) {
  std::map<std::string, double> for_partner = partner_pensions(root);
  std::map<std::string, std::size_t> places;
  std::vector<OverviewRight> rights;
  for (const Element* period : periods) {
    const double from = age_at(period, "van").value_or(0);
    const std::optional<double> until = age_at(period, "tot");
    if (until && *until <= from) continue;
    for_rights(period, [&](std::string_view kind, const std::string& key, const Element* entry) {
      // What can be reached includes future contributions, which the planner adds itself.
      std::optional<double> earned = number_in(entry, {"opgebouwd", "uitkering"});
      if (earned == 0.0) earned = number_in(entry, {"uitkering", "opgebouwd"});
      const double amount = earned.value_or(number_in(entry, {"tebereiken"}).value_or(0));
      if (amount == 0) return;
      if (places.try_emplace(key, rights.size()).second)
        rights.push_back({text_at(entry, {"pensioenuitvoerder"}),
                          kind == "indicatiefpensioen",
                          kind == "alleenstaandenpensioen",
                          false,
                          {},
                          for_partner[key]});
      OverviewRight& right = rights[places[key]];
      right.only_reachable = right.only_reachable || !earned;
      std::vector<Payment>& payments = right.payments;
      const bool goes_on = !payments.empty() && payments.back().amount == amount &&
                           (payments.back().until_age == from || !payments.back().until_age);
      if (goes_on) payments.back().until_age = until;
      if (!goes_on) payments.push_back({amount, from, until});
    });
  }
  return rights;
}

/// It builds up by living in the country, so what can be reached is what counts.
void read_state_pension(const Elements& periods, Overview& overview) {
  for (const Element* period : periods) {
    for (const Element* details :
         {one(period, {"aow", "aowdetailsopbouw"}), one(period, {"aow", "aowdetailsuitkering"})}) {
      const std::optional<double> alone = number_in(
          details, {"tebereikenalleenstaand", "uitkeringalleenstaand", "opgebouwdalleenstaand"});
      const std::optional<double> together = number_in(
          details, {"tebereikensamenwonend", "uitkeringsamenwonend", "opgebouwdsamenwonend"});
      if (alone.value_or(0) + together.value_or(0) == 0) continue;
      overview.state_pension_age = age_at(period, "van");
      overview.state_pension_alone = alone;
      overview.state_pension_together = together;
      return;
    }
  }
}

/// Only beside the status: deeper down, a date of birth may be someone else's.
void read_person(const Element& top, Overview& overview) {
  if (all(&top, "statuscode").empty() && all(&top, "details").empty()) {
    for (const Element& inner : top.children) read_person(inner, overview);
    return;
  }
  for (const Element* place : {&top, one(&top, {"bijzonderheden"}), one(&top, {"persoon"})}) {
    const std::optional<Date> date =
        read_date(text_at(place, {"geboortedatum"}), DateOrder::kDayFirst);
    if (date && date->months == 1 && date->year >= 1900)
      overview.born = Month{date->month_number()};
    const std::string situation = text_at(place, {"levenssituatie"});
    if (mentions(situation, {"samen*", "gehuwd*"})) overview.together = true;
    if (mentions(situation, {"alleen*"})) overview.together = false;
  }
}

void add_warnings(const Element& root, Overview& overview) {
  const auto warn = [&](const char* code, std::string message) {
    overview.warnings.push_back({code, "", std::move(message)});
  };
  const auto lists_any = [&](std::string_view name) {
    const Elements entries = anywhere(root, name);
    return std::any_of(entries.begin(), entries.end(), [](const Element* entry) {
      return !entry->text.empty() || !entry->children.empty();
    });
  };
  const Elements status = anywhere(root, "statuscode");
  if (lists_any("ontbrekendepuvserror") ||
      (!status.empty() && status[0]->text.find_first_not_of('0') != std::string::npos))
    warn("provider_did_not_answer",
         "The overview is incomplete: a provider did not answer, or the register had a fault. A "
         "pension may be missing.");
  if (lists_any("ontbrekendepuvsgeengegevens"))
    warn("provider_without_data",
         "The overview is incomplete: a provider gave no data. A pension may be missing.");
  for (const OverviewRight& right : overview.rights) {
    const double amount = right.payments.front().amount;
    if (right.only_alone)
      warn("only_when_alone",
           fmt::format("The pension of {} is only for someone who lives alone.", amount));
    if (right.only_reachable)
      warn("only_reachable",
           fmt::format(
               "The pension of {} is what can be reached, and may include future contributions.",
               amount));
    if (right.is_contribution)
      warn("may_be_the_pot",
           fmt::format("The pension of {} comes from a pot. Leave it out if you enter that pot.",
                       amount));
  }
}

}  // namespace

Element elements_of_xml(std::string text) {
  return element_of(Xml(std::move(text), "The file").top());
}

Overview overview_in(const Element& root) {
  const Elements periods = periods_in(root, "ouderdomspensioen");
  if (periods.empty() && anywhere(root, "statuscode").empty())
    throw InputError("not_an_overview", "",
                     "This is not the JSON or XML download from mijnpensioenoverzicht.nl: it has "
                     "no OuderdomsPensioenDetails.");
  Overview overview{.rights = rights_in(root, periods)};
  read_state_pension(periods, overview);
  if (overview.rights.empty() && !overview.state_pension_alone && !overview.state_pension_together)
    throw InputError("empty_overview", "", "The overview lists no old-age pension.");
  read_person(root, overview);
  add_warnings(root, overview);
  return overview;
}

}  // namespace glidelab::reading
