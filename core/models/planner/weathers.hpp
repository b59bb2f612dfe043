#pragma once

#include <array>
#include <optional>
#include <vector>

#include "models/planner/verdict.hpp"

namespace glidelab::planner {

/// Income at the start of a step. The sources are those of the middle paths, and add up to the
/// median of gross income.
struct StepIncome {
  /// After the own contributions.
  double wage = 0;
  double state_pension = 0;
  double rights = 0;
  double pot_pension = 0;
  Fan gross;
  Fan net;
};

/// Income in bad, expected and good weather.
struct Weathers {
  double net_now = 0;
  /// Once all have retired: net income in each weather, and the median of gross.
  std::array<Estimate, 3> net;
  Estimate gross;
  /// Per person: the median of the household's net income when they have just retired.
  std::vector<Estimate> first_net;
  /// Per person of a couple: their median net income if the other dies once all have retired.
  std::vector<Estimate> survivor_net;
  /// Ten years after all have retired, or as long as all live.
  Fan later_net;

  /// When the first-listed person is 80 and 90, if those ages lie ahead. Only for `Reach::kOldAge`.
  std::array<std::optional<Fan>, 2> in_old_age;

  /// Only if every step is asked for: by step, and per person by step.
  std::vector<StepIncome> incomes;
  std::vector<std::vector<Fan>> pots;
};

void pool(Weathers& total, const Weathers& part, double share);

/// `kNetByStep` gives each step's net income alone, and once spending starts only its mean.
enum class Reach { kHeadline, kOldAge, kNetByStep, kEveryStep };

class WeatherObserver final : public Observer {
 public:
  WeatherObserver(const Schedule& schedule, Reach reach);
  /// Reaches the headline, and takes the steps from `rough`, which is of fewer paths. Those that a
  /// page sums the result up by are found again: each phase's first, and that of `later_net`.
  WeatherObserver(const Schedule& schedule, Weathers rough);

  void observe(const Entry& entry) override;
  [[nodiscard]] bool wants_more() const override {
    return reach_ != Reach::kHeadline || step_ < later_;
  }
  [[nodiscard]] const Weathers& weathers() const { return weathers_; }

 private:
  void record_headline(const Entry& entry);
  [[nodiscard]] StepIncome income_in(const Entry& entry) const;

  const Schedule& schedule_;
  Reach reach_;
  int all_retired_;
  int later_;
  int step_ = 0;
  Weathers weathers_;
};

}  // namespace glidelab::planner
