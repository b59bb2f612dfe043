#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/month.hpp"

/// The download from Mijnpensioenoverzicht, after Stichting Pensioenregister's data model 1.2.
/// Amounts are gross euros a year.
namespace glidelab::reading {

/// JSON and XML alike. A list is a name that repeats.
struct Element {
  /// In lower case.
  std::string name;
  std::string text;
  std::vector<Element> children;
};

/// Throws InputError.
Element elements_of_xml(std::string text);

struct Payment {
  double amount = 0;
  /// Zero for one that is being paid.
  double from_age = 0;
  std::optional<double> until_age;
};

/// What has been earned so far with one provider, under one number.
struct OverviewRight {
  /// For confirming only. It identifies a person, so it goes into no scenario.
  std::string provider;
  /// Defined contribution, so it may be the user's pot.
  bool is_contribution = false;
  bool only_alone = false;
  /// The amount may include future contributions.
  bool only_reachable = false;
  std::vector<Payment> payments;
  double partner_pension = 0;
  /// It is the insured amount, which may end with the job.
  bool is_partner_insured = false;
};

/// An amount in the file that is in no right, and is no repeat or total.
struct UnusedAmount {
  /// "untaxed", "ex_partner", "orphan", "partner" or "other".
  std::string kind;
  std::string field;
  double amount = 0;
};

struct Overview {
  std::optional<Month> born;
  std::optional<bool> together;
  /// Empty for someone who already draws it.
  std::optional<double> state_pension_age;
  std::optional<double> state_pension_alone;
  std::optional<double> state_pension_together;
  std::vector<OverviewRight> rights;
  std::vector<UnusedAmount> unused;
  Warnings warnings;
};

/// Throws InputError.
Overview overview_in(const Element& root);

}  // namespace glidelab::reading
