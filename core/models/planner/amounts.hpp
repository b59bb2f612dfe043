#pragma once

#include <cmath>
#include <vector>

namespace glidelab::planner {

/// Yearly amounts that follow all, none or a part of inflation.
struct Amounts {
  struct Part {
    double amount;
    double indexation;
  };

  double indexed = 0;
  double nominal = 0;
  std::vector<Part> partly_indexed;

  void add(double amount, double indexation) {
    if (indexation == 0 || indexation == 1) {
      (indexation == 1 ? indexed : nominal) += amount;
    } else if (amount != 0) {
      partly_indexed.push_back({amount, indexation});
    }
  }
  void add(const Amounts& more) {
    indexed += more.indexed;
    nominal += more.nominal;
    partly_indexed.insert(partly_indexed.end(), more.partly_indexed.begin(),
                          more.partly_indexed.end());
  }
  [[nodiscard]] bool erodes() const { return nominal != 0 || !partly_indexed.empty(); }
  /// In today's money, when a unit of it has come to buy `money_value`.
  [[nodiscard]] double at(double money_value) const {
    double total = indexed + nominal * money_value;
    for (const Part& part : partly_indexed)
      total += part.amount * std::pow(money_value, 1 - part.indexation);
    return total;
  }
};

}  // namespace glidelab::planner
