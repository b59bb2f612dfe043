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

/// Below zero if it is none. In money, three digits after a mark are thousands.
double amount_in(std::string_view text) {
  return std::max(read_number(text, DecimalMark::kPoint).value_or(-1),
                  read_number(text, DecimalMark::kComma).value_or(-1));
}

/// The first of these that is there.
std::optional<double> number_in(const Element* parent, Path names, double most = 1e9) {
  for (const std::string_view name : names) {
    const std::string text = text_at(parent, {name});
    if (text.empty()) continue;
    const double value = amount_in(text);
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

/// The amounts that were used, or that are alternatives to one that was.
using Accounted = std::set<const Element*>;

void account_for(const Element* parent, Path names, Accounted& accounted) {
  for (const std::string_view name : names) {
    for (const Element* amount : all(parent, name)) accounted.insert(amount);
  }
}

/// Visits a period's rights, each with a key that it has in every period.
template <class Visit>
void for_rights(const Element* period, Path kinds, Visit visit) {
  std::set<std::string> seen;
  for (const std::string_view kind : kinds) {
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

/// With what tells it from the provider's others.
struct NumberedRight {
  OverviewRight right;
  std::string key;
  std::string number;
};

/// The right under the same key, or else the same number, or else the provider's first for life.
OverviewRight* right_of(std::vector<NumberedRight>& rights, const std::string& key,
                        const Element* entry) {
  const std::string provider = lower_case(text_at(entry, {"pensioenuitvoerder"}));
  const std::string number = text_at(entry, {"herkenningsnummer"});
  OverviewRight* best = nullptr;
  int best_fit = 0;
  for (NumberedRight& each : rights) {
    const bool has_provider =
        lower_case(each.right.provider) == provider || (provider.empty() && rights.size() == 1);
    if (!has_provider || each.right.only_alone || each.right.payments.back().until_age) continue;
    const int fit = each.key == key ? 3 : each.number == number ? 2 : 1;
    if (fit > best_fit) best = &each.right;
    best_fit = std::max(fit, best_fit);
  }
  return best;
}

/// What is earned so far for a death after retirement, in the period that lasts for life. Other
/// periods that repeat that amount add nothing.
void add_partner_pensions(const Element& root, std::vector<NumberedRight>& rights,
                          Accounted& accounted) {
  Elements periods = periods_in(root, "partnerpensioen");
  std::reverse(periods.begin(), periods.end());
  std::stable_partition(periods.begin(), periods.end(),
                        [](const Element* period) { return !age_at(period, "tot"); });
  std::map<std::string, double> taken;
  for (const Element* period : periods) {
    for_rights(
        period, {"pensioen", "indicatiefpensioen"},
        [&](std::string_view, const std::string& key, const Element* entry) {
          const Element* amounts = one(entry, {"bedragen"});
          const double earned =
              number_in(amounts, {"opgebouwdbedragnapens", "opgebouwdbedrag"}).value_or(0);
          const double amount =
              earned > 0 ? earned : number_in(amounts, {"verzekerdbedragnapens"}).value_or(0);
          OverviewRight* right = right_of(rights, key, entry);
          if (amount > 0 && right != nullptr && !age_at(period, "tot") &&
              taken.emplace(key, amount).second) {
            right->partner_pension += amount;
            right->is_partner_insured = right->is_partner_insured || earned == 0;
          }
          if (const auto found = taken.find(key); found != taken.end() && found->second == amount)
            account_for(amounts,
                        {"opgebouwdbedragnapens", "opgebouwdbedrag", "verzekerdbedragnapens",
                         "verzekerdbedrag"},
                        accounted);
        });
  }
}

/// A right recurs in every period that it covers. Periods that join up at one amount are merged.
std::vector<NumberedRight> rights_in(const Elements& periods, Accounted& accounted) {
  const Path kinds{"pensioen", "indicatiefpensioen", "alleenstaandenpensioen", "pensioenuitkering",
                   "partnerpensioenuitkering"};
  std::vector<NumberedRight> rights;
  for (const Element* period : periods) {
    const double from = age_at(period, "van").value_or(0);
    const std::optional<double> until = age_at(period, "tot");
    if (until && *until <= from) continue;
    for_rights(
        period, kinds, [&](std::string_view kind, const std::string& key, const Element* entry) {
          // What can be reached includes future contributions, which the planner adds itself.
          std::optional<double> earned = number_in(entry, {"opgebouwd", "uitkering"});
          if (earned == 0.0) earned = number_in(entry, {"uitkering", "opgebouwd"});
          const double amount = earned.value_or(number_in(entry, {"tebereiken"}).value_or(0));
          account_for(entry, {"opgebouwd", "uitkering", "tebereiken"}, accounted);
          const std::string provider = text_at(entry, {"pensioenuitvoerder"});
          const std::string number = text_at(entry, {"herkenningsnummer"});
          const auto is_listed = [&](const NumberedRight& other) {
            const Payment& last = other.right.payments.back();
            return other.key != key && other.number == number && other.right.provider == provider &&
                   last.amount == amount && last.until_age == until;
          };
          // A pension in payment may stand among the others too.
          if (amount == 0 || (kind == "pensioenuitkering" && !number.empty() &&
                              std::any_of(rights.begin(), rights.end(), is_listed)))
            return;
          const auto known =
              std::find_if(rights.begin(), rights.end(),
                           [&](const NumberedRight& each) { return each.key == key; });
          OverviewRight& right =
              known != rights.end()
                  ? known->right
                  : rights
                        .emplace_back(NumberedRight{{provider, kind == "indicatiefpensioen",
                                                     kind == "alleenstaandenpensioen"},
                                                    key,
                                                    number})
                        .right;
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
void read_state_pension(const Elements& periods, Overview& overview, Accounted& accounted) {
  const Path for_one{"tebereikenalleenstaand", "uitkeringalleenstaand", "opgebouwdalleenstaand"};
  const Path for_two{"tebereikensamenwonend", "uitkeringsamenwonend", "opgebouwdsamenwonend"};
  for (const Element* period : periods) {
    for (const Element* details :
         {one(period, {"aow", "aowdetailsopbouw"}), one(period, {"aow", "aowdetailsuitkering"})}) {
      const std::optional<double> alone = number_in(details, for_one);
      const std::optional<double> together = number_in(details, for_two);
      if (alone.value_or(0) + together.value_or(0) == 0) continue;
      if (!overview.state_pension_alone && !overview.state_pension_together) {
        overview.state_pension_age = age_at(period, "van");
        overview.state_pension_alone = alone;
        overview.state_pension_together = together;
      }
      if (alone == overview.state_pension_alone) account_for(details, for_one, accounted);
      if (together == overview.state_pension_together) account_for(details, for_two, accounted);
    }
  }
}

/// Totals, and numbers that are no money: ages, dates, codes and what identifies a person.
bool holds_no_amounts(const std::string& name) {
  const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
  return is_among(name, {"van", "tot", "totalen", "totaal*", "standper", "bsn", "id", "jaar",
                         "jaren", "maanden", "ontbrekende*"}) ||
         has("nummer") || has("code") || has("datum") || has("leeftijd") || has("versie") ||
         has("tijdstip");
}

void find_unused(const Element& element, std::string kind, const Accounted& accounted,
                 std::vector<UnusedAmount>& unused) {
  constexpr std::size_t kMostUnused = 500;
  if (holds_no_amounts(element.name) || accounted.contains(&element)) return;
  if (element.name.starts_with("netto")) kind = "untaxed";
  if (element.name.ends_with("verevend")) kind = "ex_partner";
  if (element.name.starts_with("wezen")) kind = "orphan";
  if (element.name.starts_with("partnerpensioen")) kind = "partner";
  for (const Element& child : element.children) find_unused(child, kind, accounted, unused);
  const double amount = amount_in(element.text);
  const auto is_repeat = [&](const UnusedAmount& other) {
    return other.kind == kind && other.amount == amount;
  };
  if (amount <= 0 || std::any_of(unused.begin(), unused.end(), is_repeat)) return;
  if (unused.size() == kMostUnused)
    throw InputError(
        "too_large", "",
        fmt::format("The overview has over {} amounts that we do not know, which is the limit.",
                    kMostUnused));
  unused.push_back({kind, element.name, amount});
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
    if (right.is_partner_insured)
      warn("partner_pension_insured",
           fmt::format(
               "The partner's pension of {} is the insured amount, which may end with the job.",
               right.partner_pension));
  }
  const std::map<std::string, const char*> kinds{
      {"untaxed", "an untaxed pension, which the planner has no place for"},
      {"ex_partner", "an ex-partner's share, which may or may not be deducted already"},
      {"orphan", "an orphan's pension"},
      {"partner",
       "a partner's pension that is temporary, is only cover during work, or belongs to no right"},
      {"other", "not known to us"}};
  for (const auto& [kind, field, amount] : overview.unused)
    warn("amount_not_used", fmt::format("The amount of {} under {} is not used: it is {}.", amount,
                                        excerpt(field), kinds.at(kind)));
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
  Accounted accounted;
  std::vector<NumberedRight> rights = rights_in(periods, accounted);
  add_partner_pensions(root, rights, accounted);
  Overview overview;
  for (NumberedRight& each : rights) overview.rights.push_back(std::move(each.right));
  read_state_pension(periods, overview, accounted);
  find_unused(root, "other", accounted, overview.unused);
  if (overview.rights.empty() && !overview.state_pension_alone && !overview.state_pension_together)
    throw InputError(
        "empty_overview", "",
        overview.unused.empty()
            ? "The overview lists no old-age pension."
            : fmt::format("The overview lists no old-age pension that we can use, but it has an "
                          "amount of {} under {}.",
                          overview.unused[0].amount, excerpt(overview.unused[0].field)));
  read_person(root, overview);
  add_warnings(root, overview);
  return overview;
}

}  // namespace glidelab::reading
