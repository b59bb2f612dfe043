// sweep COUNT [FIRST [previews]]: solves that many realistic people at `quick` and `full`, or else
// previews them, prints the worst of each measure, and fails if one passes its limit.
#include <algorithm>
#include <array>
#include <atomic>
#include <cstdio>
#include <map>
#include <mutex>
#include <string>
#include <thread>

#include "glidelab/glidelab.hpp"
#include "people.hpp"
#include "plain_solver.hpp"

namespace {

using nlohmann::json;

class Findings {
 public:
  void note(int person, const std::string& measure, double value, double limit) {
    const std::lock_guard lock(mutex_);
    Worst& worst = worst_[measure];
    if (worst.people++ == 0 || value > worst.value) worst = {value, person, worst.people};
    if (value <= limit) return;
    failed_ = true;
    std::printf("Person %d: %s is %g, over %g\n%s\n", person, measure.c_str(), value, limit,
                sweep::person(person).dump().c_str());
    std::fflush(stdout);
  }

  [[nodiscard]] int report() const {
    for (const auto& [measure, worst] : worst_) {
      std::printf("%-60s %8.4f  (person %d; %d runs)\n", measure.c_str(), worst.value, worst.person,
                  worst.people);
    }
    return failed_ ? 1 : 0;
  }

 private:
  struct Worst {
    double value = 0;
    int person = 0;
    int people = 0;
  };
  std::mutex mutex_;
  std::map<std::string, Worst> worst_;
  bool failed_ = false;
};

double figure(const json& result, const char* name, const char* part = "value") {
  return result["summary"][name][part];
}

/// The best policy's mean weights by age: a plan that is hard to beat.
json rival_plan(const json& result) {
  const json& stocks = result["series"]["stock_share"];
  json plan = {{"rule", "table"}};
  for (std::size_t t = 0; t < stocks["age"].size(); ++t) {
    const double share = std::clamp(stocks["mean"][t].get<double>(), 0.0, 1.0);
    const double bonds = result["series"]["bond_share"]["mean"][t];
    plan["table"].push_back({{"age", stocks["age"][t]},
                             {"stocks", share},
                             {"bonds", std::clamp(bonds, 0.0, 1 - share)}});
  }
  return plan.contains("table") ? plan : json{{"rule", "100-minus-age"}};
}

void examine(int number, Findings& findings) {
  const auto note = [&](const char* measure, double value, double limit) {
    findings.note(number, measure, value, limit);
  };
  json scenario = sweep::person(number);
  const auto solve = [&](const char* quality) {
    scenario["solver"]["quality"] = quality;
    json result = json::parse(glidelab::run(scenario.dump()));
    const auto failed = [](const json& warning) {
      return warning["code"] == "solver_check" || warning["code"] == "not_converged";
    };
    const json& warnings = result["warnings"];
    note("failed checks", std::any_of(warnings.begin(), warnings.end(), failed) ? 1 : 0, 0);
    note("a plan above the best, %", 100 * figure(result, "plan_effect"), 0.1);
    return result;
  };
  const json quick = solve("quick");
  scenario["plan"] = rival_plan(quick);
  const json full = solve("full");

  const double gap = std::abs(figure(quick, "cec") - figure(full, "cec"));
  const auto error = [&](const char* name) {
    return std::hypot(figure(quick, name, "std_error"), figure(full, name, "std_error"));
  };
  note("quick from full: cec, %", 100 * gap / figure(full, "cec"), 0.3);
  note("quick from full: cec beyond three reported errors, %",
       100 * (gap - 3 * error("cec")) / figure(full, "cec"), 0.1);
  const double median = figure(full, "pension_p50");
  const double apart = std::abs(figure(quick, "pension_p50") - median) - 4 * error("pension_p50");
  note("quick from full: median beyond four reported errors, %",
       100 * apart / std::max(median, figure(full, "cec")), 0.3);

  if (!scenario.contains("market")) return;
  const auto from_plain = [&](int density) {
    const double truth =
        plain::best_cec(full["scenario"], full["series"]["survival"]["mean"], density);
    return 100 * std::max(std::abs(figure(quick, "cec") / truth - 1),
                          std::abs(figure(full, "cec") / truth - 1));
  };
  // The plain solver's own grid matters beside a steep edge. Its denser answer then stands.
  const double first = from_plain(1);
  note("either quality from the plain solver, %", first < 0.1 ? first : from_plain(3), 0.2);
}

/// The same person, free to save, on the paper's market and amounts.
json saver_like(const json& member) {
  const json& person = member["person"];
  const int age = person["age"];
  return {{"model", "lifecycle"},
          {"person",
           {{"age", age},
            {"wealth", person["wealth"].get<double>() / 50000 + (age < 65 ? 0 : 1)},
            {"risk_aversion", person["risk_aversion"]}}}};
}

/// A contract between generations of the person's risk aversion.
json insurer_like(const json& scenario, int number) {
  return {{"model", "sharing"},
          {"person", {{"risk_aversion", scenario["person"]["risk_aversion"]}}},
          {"contract", {{"share", number % 11 / 10.0}, {"premium", number % 7 * 1e-4}}}};
}

/// The headlines of each lab, against `quick`, which the whole sweep holds to `full`. An effect is
/// off by as much as the certainty equivalent that it leads to.
void examine_previews(int number, Findings& findings) {
  json member = sweep::person(number);
  if (!member.contains("plan")) member["plan"] = {{"rule", "100-minus-age"}};
  for (auto [scenario, names] :
       {std::pair{member, std::array{"cec", "plan_effect"}},
        {saver_like(member), {"cec", "inflation_effect"}},
        {insurer_like(member, number), {"worker_effect", "retiree_effect"}}}) {
    const auto solve = [names = names](json asked, const char* quality) {
      asked["solver"] = {{"quality", quality}, {"outputs", names}};
      return json::parse(glidelab::run(asked.dump()));
    };
    const json preview = solve(scenario, "preview");
    const json checked = solve(scenario, "quick");
    for (const std::string name : names) {
      const std::string what = scenario["model"].get<std::string>() + ", " + name;
      if (!preview["summary"].contains(name) || preview["summary"][name].contains("is_rough")) {
        findings.note(number, what + ": withheld", 0, 0);
        continue;
      }
      const double base = name.ends_with("effect") ? 1 : 0;
      const double off = 100 * std::abs((base + figure(preview, name.c_str())) /
                                            (base + figure(checked, name.c_str())) -
                                        1);
      findings.note(number, what + (off > 0.5 ? ": over 0.5% off" : ": within 0.5%"), off, 2);
    }
  }
}

}  // namespace

int main(int count, char** arguments) {
  const int people = count > 1 ? std::atoi(arguments[1]) : 0;
  const int first = count > 2 ? std::atoi(arguments[2]) : 0;
  const bool of_previews = count > 3 && std::string(arguments[3]) == "previews";
  if (people <= 0) {
    std::fputs("Usage: sweep COUNT [FIRST [previews]]\n", stderr);
    return 2;
  }
  Findings findings;
  std::atomic<int> next = first;
  std::vector<std::thread> threads(std::max(std::thread::hardware_concurrency(), 1U));
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
      for (int number = next++; number < first + people; number = next++) {
        try {
          (of_previews ? examine_previews : examine)(number, findings);
          findings.note(number, "errors", 0, 0);
        } catch (const std::exception& error) {
          findings.note(number, error.what(), 1, 0);
        }
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  return findings.report();
}
