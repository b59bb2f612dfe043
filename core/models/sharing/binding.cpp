#include "models/sharing/binding.hpp"

#include <fmt/format.h>

#include "base/kept.hpp"
#include "market/continuous_market.hpp"
#include "models/sharing/autarky.hpp"
#include "models/sharing/best_contract.hpp"
#include "models/sharing/results.hpp"
#include "scenario/sections.hpp"
#include "solver/refinement.hpp"

namespace glidelab::sharing {
namespace {

using namespace fields;

Field share_field(About about) { return number(std::move(about), Unit::kShare, 0, 1); }

Field premium_field(About about) { return number(std::move(about), Unit::kRate, 0, 0.01); }

Field economy_fields() {
  return group(
      {"economy", "Economy",
       "Constant rates, continuously compounded. A real bond earns the nominal rate less "
       "inflation."},
      {number({"nominal_rate", "Nominal rate", "r: the return on nominal bonds."}, Unit::kRate,
              -0.05, 0.2),
       number({"inflation", "Inflation", "Expected hedgeable inflation."}, Unit::kRate, -0.05, 0.2),
       number({"inflation_volatility", "Inflation risk", "σh: the hedgeable part."}, Unit::kRate, 0,
              0.15),
       number({"stock_return", "Stock return", "μS: expected and nominal."}, Unit::kRate, -0.1,
              0.3),
       number({"stock_volatility", "Stock volatility", "σS."}, Unit::kRate, 0, 0.5),
       boolean({"convexity", "Convexity in the drift",
                "Equation 14's +σu² in the drift of real wealth. Off, unhedgeable inflation adds "
                "nothing to its mean."})
           .with_default(true)});
}

void bind_contract(Binder& in, Contract& contract) {
  in(contract.share,
     share_field({"share", "Share insured",
                  "θ: the share of the retirees' unhedgeable risk that the young take."}));
  in(contract.premium,
     premium_field({"premium", "Premium",
                    "μ: what retirees pay a year on their wealth, per unit of share."}));
  const Field horizon = choice(
      {"horizon", "Horizon", "Whether only today's retirees are insured, or every generation."},
      {"one_off", "infinite"});
  if (const auto given = in.find(horizon)) contract.infinite = given->value == "infinite";
  in(contract.group_share,
     share_field(
         {"group_share", "Share of group risk",
          "A separate share for the group shock. The premium is then paid on the sum of both."})
         .optional());
  in(contract.end_share,
     share_field({"end_share", "Share at the end", "The share moves to this over retirement."})
         .optional());
  in(contract.cap, number({"cap", "Cap on a transfer",
                           "The most that a worker pays, as a share of wealth and wage."},
                          Unit::kShare, 0.01, 0.9)
                       .with_default(0.5));
  in.find(number({"social_discount", "Planner's discount rate",
                  "ζ: how much less each later generation counts."},
                 Unit::kRate, 0.001, 0.5)
              .with_default(0.02));
}

Section<Contract> contract_section() {
  return {{"contract", "Contract", "What the young and the retirees agree."}, bind_contract};
}

Field analysis_fields() {
  return group(
      {"analysis", "Further analysis", "Each values many contracts, on at most 4,096 paths."},
      {boolean({"autarky", "Autarky by source",
                "The life without a contract, and its losses by age and source."})
           .with_default(true),
       list({"shares", "Grid of shares", "With premia: values every pair."}, share_field({}), 0, 21)
           .with_default(Json::array()),
       list({"premia", "Grid of premia", "With shares: values every pair."}, premium_field({}), 0,
            21)
           .with_default(Json::array()),
       boolean({"compare_grid", "Figures 12 and 13",
                "With a grid: also what group risk adds to each gain, and the share of each "
                "generation's loss that the gain covers."})
           .with_default(false),
       choice({"best_contract", "Best contract",
               "Finds the best shares at this premium: one share, one per source, or one for the "
               "start and one for the end."},
              {"none", "constant", "by_source", "by_age"})
           .with_default("none")});
}

Market read_economy(const Json& section) {
  const double rate = section.at("nominal_rate");
  ContinuousMarket market = constant_market(rate, section.at("stock_return").get<double>() - rate,
                                            section.at("stock_volatility"));
  market.inflation_mean = section.at("inflation");
  market.price_index_exposures[0] = section.at("inflation_volatility");
  return make_market(market);
}

Inputs read_inputs(const Json& scenario, Warnings& warnings) {
  const Person person = person_section().read(scenario, warnings);
  Inputs inputs{person,
                read_wage(scenario.at("income"), person),
                scenario.at("income").at("indexation"),
                read_economy(scenario.at("economy")),
                inflation_section().read(scenario, warnings),
                scenario.at("contract").at("social_discount"),
                read_solver(scenario.at("solver"), warnings),
                scenario.at("economy").at("convexity")};
  if (inputs.retired_years() > person.working_years()) {
    throw InputError(
        "inconsistent", "person.retirement_age",
        fmt::format("{} leaves {} working and {} retired years. The young must work as long as "
                    "the retirees whom they insure live: it must be at least {}.",
                    person.retirement_age, person.working_years(), inputs.retired_years(),
                    (person.age + person.final_age + 2) / 2));
  }
  if (inputs.wage.amount == 0) {
    throw InputError("no_means", "income.wage",
                     "0 leaves the young no income to insure anyone with. It must be above 0.");
  }
  return inputs;
}

/// Refines the solver's options in `inputs`, for all that follows too, if autarky fails its check.
bool wants_autarky(const Wanted& wanted) {
  const Results& out = results();
  const InflationWelfareResults& welfare = out.welfare;
  const PortfolioResults& mix = out.portfolio;
  return welfare.cec.is_in(wanted) || welfare.inflation_effect.is_in(wanted) ||
         welfare.overall_effect.is_in(wanted) || welfare.group_effect.is_in(wanted) ||
         welfare.hedged_cec.is_in(wanted) ||
         wanted.any_of(out.simulated_cec, out.consumption, out.cash, mix.stock_share,
                       mix.bond_share, mix.cash_share, mix.duration);
}

/// Refines the inputs' grids if autarky fails its check on them.
Autarky checked_autarky(Inputs& inputs) {
  thread_local Kept<Inputs, Autarky> kept;
  Autarky given =
      *kept.get(inputs, [&] { return std::make_shared<Autarky>(live_in_autarky(inputs, true)); });
  if (inputs.solver.is_preview ||
      agrees_with_simulation(given.remaining.front().cec(), given.simulated_cec))
    return given;
  inputs.solver = refined(inputs.solver);
  return live_in_autarky(inputs, true);
}

void report_autarky(Inputs& inputs, Report& report, const Progress& progress) {
  const int age = inputs.person.age;
  const auto with = [&](double overall, double group) {
    Inputs variant = inputs;
    variant.inflation = {overall, group};
    return live_in_autarky(variant, false).remaining;
  };
  const auto [overall, group] = inputs.inflation;
  const Autarky given = checked_autarky(inputs);
  if (!given.converged) warn_not_converged(report.warnings());
  check_against_simulation(given.remaining.front().cec(), given.simulated_cec, report.warnings());
  if (!wants_autarky(report.wanted())) return;
  progress(0.4);
  const std::vector<Welfare> hedged = inputs.inflation.any() ? with(0, 0) : given.remaining;
  const auto add = [&](const RemainingLifeResults& outputs, const std::vector<Welfare>& life,
                       bool as_effect) {
    std::vector<Estimate> by_age;
    by_age.reserve(life.size());
    for (std::size_t t = 0; t < life.size(); ++t) {
      by_age.push_back(as_effect ? life[t].effect_against(hedged[t])
                                 : widened(life[t].cec(), given.grid_error));
    }
    outputs.add_to(report, age, by_age, inputs.person.working_years());
  };
  add(results().welfare.cec, given.remaining, false);
  add(results().welfare.inflation_effect, given.remaining, true);
  add(results().welfare.overall_effect, group == 0 ? given.remaining : with(overall, 0), true);
  add(results().welfare.group_effect, group == 0 ? hedged : with(0, group), true);
  add(results().welfare.hedged_cec, hedged, false);
  report.add(results().simulated_cec, given.simulated_cec);
  report.add(results().consumption, age, given.consumption);
  report.add(results().cash, age, given.cash);
  results().portfolio.add_to(report, age, given.portfolio);
}

void report_contract(const Inputs& inputs, const Appraisal& appraisal, Report& report) {
  const auto& [effects, transfers] = appraisal;
  const double noise = std::max(effects.worker.std_error / (1 + effects.worker.value),
                                effects.retiree.std_error / (1 + effects.retiree.value));
  if (!(noise <= 2 * kCheckTolerance)) {
    report.warnings().push_back({kFailedCheck, "solver.paths",
                                 "A few paths decide the contract's effects, which are therefore "
                                 "unknown. More paths or a lower risk aversion may help."});
  }
  report.add(results().worker_effect, effects.worker);
  report.add(results().retiree_effect, effects.retiree);
  report.add(results().social_effect, effects.social);
  const GenerationTable& table = results().generations;
  Rows& generations = report.add(table);
  const auto add = [&](int years, const Estimate& effect) {
    generations.add({table.age(inputs.person.age + years), table.effect(effect.value),
                     table.std_error(effect.std_error)});
  };
  add(0, effects.worker);
  for (const Estimate& effect : effects.between)
    add(count_of(generations.cells()) * inputs.retired_years(), effect);
  add(inputs.person.working_years(), effects.retiree);

  report.add(results().cap_probability, transfers.cap_binds);
  report.add(results().reserve_probability, transfers.passes_reserve);
  report.add(results().transfer_imbalance, transfers.imbalance);
  report.add(results().transfer, 1, transfers.yearly);
  report.add(results().cumulative_transfer, 1, transfers.cumulative);
}

/// What unhedgeable inflation costs the young and the retirees without a contract.
std::array<double, 2> losses_in_autarky(Inputs inputs) {
  const std::vector<Welfare> given = live_in_autarky(inputs, false).remaining;
  inputs.inflation = {};
  const std::vector<Welfare> hedged = live_in_autarky(inputs, false).remaining;
  const auto loss = [&](int year) { return -given[year].effect_against(hedged[year]).value; };
  return {loss(0), loss(inputs.person.working_years())};
}

void report_grid(const Inputs& inputs, const Society& society, Contract contract,
                 const Json& analysis, Report& report, const Progress& progress) {
  const bool compares = analysis.at("compare_grid");
  std::optional<Society> one_basket;
  std::array<double, 2> losses{};
  if (compares) {
    Inputs same_prices = inputs;
    same_prices.inflation.group_volatility = 0;
    one_basket.emplace(same_prices);
    losses = losses_in_autarky(inputs);
  }
  const auto covered = [](double gain, double loss) {
    return loss > 0 ? std::optional(gain / loss) : std::nullopt;
  };
  const double cells = count_of(analysis.at("premia")) * count_of(analysis.at("shares"));
  const ContractTable& table = results().contracts;
  const ComparedContractTable& other = results().contracts_compared;
  Rows& rows = report.add(table);
  Rows compared(other);
  for (const double premium : analysis.at("premia")) {
    for (const double share : analysis.at("shares")) {
      contract.premium = premium;
      contract.share = share;
      const Effects gains = society.value(contract);
      const double worker = gains.worker.value;
      const double retiree = gains.retiree.value;
      rows.add({table.share(share), table.premium(premium), table.worker(worker),
                table.retiree(retiree), table.social(gains.social.value),
                table.worker_std_error(gains.worker.std_error)});
      if (one_basket) {
        const Effects plain = one_basket->value(contract);
        compared.add({other.share(share), other.premium(premium),
                      other.worker_from_group(worker - plain.worker.value),
                      other.retiree_from_group(retiree - plain.retiree.value),
                      other.worker_covered(covered(worker, losses[0])),
                      other.retiree_covered(covered(retiree, losses[1]))});
      }
      progress(count_of(rows.cells()) / cells);
    }
  }
  if (compares) report.add(std::move(compared));
}

void report_best(const Society& society, const Contract& contract, const std::string& kind,
                 Report& report, const Progress& progress) {
  const Freedom freedom = kind == "constant"
                              ? Freedom::kConstant
                              : (kind == "by_source" ? Freedom::kBySource : Freedom::kByAge);
  const std::array<BestContract, 3> best = best_contracts(society, contract, freedom, progress);
  const BestContractTable& table = results().best_contracts;
  const output::Column& second =
      freedom == Freedom::kBySource ? table.group_share : table.end_share;
  Rows& rows = report.add(table);
  for (const char* whom : {"workers", "retirees", "society"}) {
    const BestContract& found = best[rows.cells().size()];
    rows.add({table.whom(whom), table.share(found.share), second(found.second_share),
              table.effect(found.effect.value)});
  }
  report.add(results().best_social_effect, best.back().effect);
}

void run_scenario(const Json& scenario, Report& report, const Progress& progress) {
  constexpr int kMostSearchPaths = 4096;
  Inputs inputs = read_inputs(scenario, report.warnings());
  const Contract contract = contract_section().read(scenario, report.warnings());
  const Json& analysis = scenario.at("analysis");
  const bool has_grid = !analysis.at("shares").empty() && !analysis.at("premia").empty();
  const bool searches = has_grid || analysis.at("best_contract") != "none";
  report.used_paths(inputs.solver.paths);

  const Progress first = progress.part(0, searches ? 0.2 : 1);
  // The contract's figures rest on grids that autarky's check may refine, except in a preview.
  const bool needs_autarky = !inputs.solver.is_preview || wants_autarky(report.wanted());
  if (analysis.at("autarky") && needs_autarky) report_autarky(inputs, report, first.part(0, 0.5));
  const Results& out = results();
  const bool with_transfers =
      report.wanted().any_of(out.cap_probability, out.reserve_probability, out.transfer_imbalance,
                             out.transfer, out.cumulative_transfer);
  report_contract(inputs, appraise(inputs, contract, with_transfers, first.part(0.5, 1)), report);
  if (!searches) return;
  inputs.solver.paths = std::min(inputs.solver.paths, kMostSearchPaths);
  const std::shared_ptr<const Society> society = society_for(inputs);
  if (has_grid) report_grid(inputs, *society, contract, analysis, report, progress.part(0.2, 0.6));
  if (analysis.at("best_contract") != "none") {
    report_best(*society, contract, analysis.at("best_contract"), report, progress.part(0.6, 1));
  }
  progress(1);
}

}  // namespace

Model model() {
  const Field indexation =
      share_field({"indexation", "Wage indexation",
                   "η: the share of unexpected inflation that the wage ever makes good."})
          .with_default(1);
  return {"sharing",
          "Workers insure retirees against unhedgeable inflation.",
          "chen-2022",
          {person_section().field(), wage_fields().plus({indexation}), economy_fields(),
           inflation_section().field(), contract_section().field(), analysis_fields(),
           quadrature_fields()},
          results().out,
          run_scenario};
}

}  // namespace glidelab::sharing
