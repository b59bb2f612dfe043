// For each sentence of a lesson that states a result, the computation behind it.
// `r` is the setting's result, `o` the one that it starts from, and `run` lays more over the opening setting.
import { expect } from "vitest";

const at = (result, name, age, statistic = "mean") =>
  result.series[name][statistic][result.series[name].age.indexOf(age)];
const cell = (result, table, row, column) => {
  const { rows, columns } = result.tables[table];
  return rows.find(([key]) => key === row)[columns.indexOf(column)];
};
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const meanOf = (result, name) => mean(result.series[name].mean);

function rising(...values) {
  for (let i = 1; i < values.length; i += 1) expect(values[i]).toBeGreaterThan(values[i - 1]);
}

const COCCO = { preset: "cocco-2005" };
const AGE_RULE = { plan: { rule: "100-minus-age" } };
const COCCO_WITH_BOND = {
  ...COCCO,
  market: { preset: "nl-2022" },
  bonds: [{ kind: "nominal", maturity: 10 }],
};

const lifecycle = {
  answer: [
    ({ o, run }) =>
      rising(run({ person: { risk_aversion: 7 } }).inflation_effect, o.inflation_effect, 0),
    ({ o, run }) => {
      rising(0.00025, -o.inflation_effect, 0.00035);
      rising(0.0008, -run({ person: { risk_aversion: 10 } }).inflation_effect, 0.0012);
    },
  ],
  cautious: ({ r }) => rising(0.95, (r.overall_effect + r.group_effect) / r.inflation_effect, 1.05),
  "through-2022": ({ r, o }) => rising(1.25, r.inflation_effect / o.inflation_effect, 1.42),
  retiree: ({ r, o }) => {
    rising(r.inflation_effect, 2 * o.inflation_effect);
    rising(o.inflation_effect, o.inflation_effect_retired);
  },
  "nominal-bonds": ({ r, o }) => rising(r.cec / o.cec - 1, 10 * o.inflation_effect),
  "realistic-wage": ({ r }) => rising(-0.001, r.inflation_effect, 0),
  "fixed-contribution": ({ r, run }) =>
    rising(r.inflation_effect, run({ preset: "chen-2019-wage" }).inflation_effect),
  deflated: ({ r, o }) => rising(4, r.inflation_effect / o.inflation_effect, 6),
  "higher-premium": ({ r, o }) => {
    for (const age of [45, 60, 75]) rising(at(o, "stock_share", age), at(r, "stock_share", age));
  },
  "calmer-rates": ({ r, o }) => rising(r.cec, o.cec),
  "ten-year": ({ r, o }) => rising(r.mean_duration, o.mean_duration),
  "five-year": ({ r }) => rising(2 * meanOf(r, "bond_1_share"), meanOf(r, "bond_2_share")),
  standard: ({ r }) => {
    rising(0.95, at(r, "stock_share", 25));
    rising(0.27, at(r, "stock_share", 65), 0.42);
  },
  "standard-bequest": ({ r, run }) => {
    const without = run(COCCO);
    rising(5 * at(without, "wealth", 99), at(r, "wealth", 99));
    rising(r.consumption_now, without.consumption_now - 0.1);
    rising(r.stock_share_now, 0.3);
  },
  "standard-age-rule": ({ r }) => rising(-0.01, r.plan_effect, 0),
  "standard-sixty": ({ r }) => {
    rising(at(r, "stock_share", 70), 0.6, at(r, "stock_share", 27));
    rising(-0.035, r.plan_effect, -0.025);
  },
  "standard-no-stocks": ({ r }) => rising(-0.055, r.plan_effect, -0.045),
  "standard-rate-risk": ({ r, run }) => {
    rising(2 * meanOf(r, "cash_share"), meanOf(r, "bond_1_share"));
    rising(3, r.plan_effect / run({ ...COCCO, ...AGE_RULE }).plan_effect, 5);
  },
  "standard-no-bonds": ({ r, run }) => rising(0.9, r.cec / run(COCCO_WITH_BOND).cec, 0.92),
  "double-risk": ({ r, o }) => rising(3.7, r.inflation_effect / o.inflation_effect, 4.3),
  indifferent: ({ r }) => rising(Math.abs(r.inflation_effect), 5e-6),
  "age-rule": ({ r }) => rising(r.plan_effect, 10 * r.inflation_effect),
};

const dc = {
  answer: [
    ({ o }) =>
      rising(at(o, "stock_share", 64), at(o, "stock_share", 45), 0.99, at(o, "stock_share", 25)),
    ({ o }) => rising(5 * at(o, "cash_share", 64), at(o, "bond_share", 64)),
    ({ run }) => {
      const r = run({ preset: "meeuwis-4", analysis: { state_paths: true } });
      rising(at(r, "low_path_bond_share", 60), at(r, "high_path_bond_share", 25));
    },
    ({ o }) => expect(at(o, "stock_share", 60)).toBeCloseTo(0.22, 2),
  ],
  "state-pension": ({ r }) => rising(1.5 * 0.22, at(r, "stock_share", 60)),
  "age-rule": ({ r }) => rising(-0.1, r.plan_effect, -0.02, -0.01, r.by_age_effect),
  "constant-rate-rule": ({ r }) =>
    rising(at(r, "cash_share", 60) + 0.2, at(r, "plan_cash_share", 60)),
  "constant-rates": ({ r }) => rising(-0.005, r.plan_effect),
  "no-annuity": ({ r }) => {
    rising(at(r, "bond_share", 64), at(r, "bond_share", 45));
    rising(at(r, "cash_share", 45), at(r, "cash_share", 64));
  },
  annuity: ({ r }) => rising(0.5, at(r, "bond_share", 64)),
  "no-own-risk": ({ r, o }) =>
    rising(Math.abs(meanOf(r, "stock_share") - meanOf(o, "stock_share")), 0.02),
  "stock-like-wage": ({ r }) => rising(0.9, at(r, "bond_share", 25)),
  predictable: ({ r }) =>
    rising(at(r, "low_path_bond_share", 25), 0.01, 0.99, at(r, "high_path_bond_share", 25)),
  bolder: ({ r, o }) => rising(r.pension_p5, o.pension_p5, o.pension_p50, r.pension_p50),
  "only-cash": ({ r }) => rising(r.plan_effect, 0, r.plan_extra_contribution_rate),
  "late-start": ({ r }) => rising(r.financial_share, 0.1, 0.99, at(r, "stock_share", 45)),
};

const BOTH_RISKS = { inflation: { group_volatility: 0.006 } };

const sharing = {
  answer: [
    ({ o }) => rising(0, Math.min(o.worker_effect, o.retiree_effect)),
    ({ run }) => rising(0, run({ contract: { horizon: "infinite", premium: 0 } }).worker_effect),
    ({ o }) => {
      for (const gain of [o.worker_effect, o.retiree_effect, o.social_effect])
        rising(1e-4, gain, 1e-3);
      rising(Math.max(...o.series.cumulative_transfer.p95), 0.15 / 3);
      expect(o.reserve_probability).toBe(0);
    },
  ],
  lasting: ({ r, o }) =>
    rising(0, Math.min(r.worker_effect - o.worker_effect, r.social_effect - o.social_effect)),
  "own-prices": ({ r, o }) => rising(o.retiree_effect, r.retiree_effect),
  "by-source": ({ r }) => rising(r.retiree_effect, 0),
  "by-age": ({ r }) => rising(0, Math.min(r.worker_effect, r.retiree_effect)),
  "three-generations": ({ r }) => rising(0, cell(r, "generations", 45, "effect")),
  doubled: ({ r, run }) => rising(2.2, r.inflation_effect / run(BOTH_RISKS).inflation_effect),
  "risky-wage": ({ r, o }) => rising(r.worker_effect, 0, o.worker_effect),
  "log-returns": ({ r }) => rising(0.99, r.cec / 0.697, 1.01),
  "no-premium": ({ r }) => rising(r.worker_effect, 0, r.retiree_effect),
  "no-premium-lasting": ({ r }) => rising(0, r.worker_effect, 1e-4),
  "full-cover": ({ r, run }) => {
    rising(Math.max(r.worker_effect, r.retiree_effect), 0);
    const gain = (share) => run({ contract: { share } }).retiree_effect;
    rising(Math.max(gain(0.38), gain(0.46)), gain(0.42));
  },
};

const payg = {
  answer: [
    ({ o }) => {
      // At birth, savings are the same under each scheme, so the whole change is what it holds.
      const held = (scheme, asset, share) =>
        share -
        cell(o, `${scheme}_portfolio_change`, 25, `amount_${asset}`) /
          o[`${scheme}_pension_wealth`];
      expect(held("dc", "stocks", o.stock_share)).toBeCloseTo(o.wage_stock_share, 6);
      expect(held("db", "indexed", o.indexed_share)).toBeCloseTo(1, 6);
    },
    ({ o }) => {
      for (const scheme of ["dc", "db"]) {
        rising(at(o, `${scheme}_financial_wealth`, 65), at(o, "financial_wealth", 65));
        rising(0, cell(o, `${scheme}_portfolio_change`, 70, "share_stocks"));
      }
    },
    ({ o }) => rising(3.5, o.dc_break_even_ratio, o.db_break_even_ratio, 4.5),
  ],
  older: ({ r, o }) => rising(1.5, Math.min(r.dc_effect / o.dc_effect, r.db_effect / o.db_effect)),
  growing: ({ r }) => rising(0, Math.min(r.dc_effect, r.db_effect)),
  halfway: ({ r }) => rising(0, Math.min(r.dc_effect, r.db_effect)),
  "stock-like-wage": ({ r }) => rising(at(r, "stocks", 25), 0),
  "printed-rule": ({ r }) => {
    rising(at(r, "plan_consumption", 25), at(r, "consumption", 25) / 5);
    rising(2 * at(r, "consumption", 79), at(r, "plan_consumption", 79));
  },
  "four-workers": ({ r }) => rising(r.db_effect, 0, r.dc_effect),
  "half-tax": ({ r, o }) => {
    expect(r.dc_effect).toBeCloseTo(o.dc_effect / 2, 10);
    expect(r.dc_break_even_ratio).toBeCloseTo(o.dc_break_even_ratio, 8);
  },
  cautious: ({ r, o }) => {
    expect(r.dc_effect).toBeCloseTo(o.dc_effect, 10);
    rising(r.stock_share, o.stock_share);
  },
};

const steadied = (result) => result.benchmark_funding_ratio_spread - result.funding_ratio_spread;

const fund = {
  answer: [
    ({ o, run }) => {
      rising(o.funding_ratio_spread, 0.6 * o.benchmark_funding_ratio_spread);
      rising(steadied(run({ fund: { debt: "wage", shocks: "wage" } })), 0);
      rising(steadied(run({ fund: { debt: "longevity", shocks: "demographic" } })), 0);
    },
    ({ run }) =>
      rising(
        steadied(run({ fund: { shocks: "all", nominal_bond: "ten_year" } })),
        0,
        steadied(run({ fund: { shocks: "all" } })),
        0.02,
      ),
  ],
  "all-shocks": ({ r }) => {
    rising(0.23, r.benchmark_funding_ratio_spread, 0.25);
    rising(0, steadied(r), 0.02, 0.5, r.share_better_off);
  },
  "ten-year": ({ r }) => rising(steadied(r), 0),
  "wage-bonds": ({ r }) => rising(steadied(r), 0, r.mean_productivity_indexation, 1),
  "longevity-bonds": ({ r }) =>
    rising(r.benchmark_funding_ratio_spread, r.funding_ratio_spread, 0.01),
  "fewer-stocks": ({ r }) => rising(r.benchmark_mean_contribution_rate, r.mean_contribution_rate),
  "retire-later": ({ r }) => rising(0.5, r.share_better_off),
  "share-of-prices": ({ r, o }) =>
    rising(4 * o.benchmark_funding_ratio_spread, r.benchmark_funding_ratio_spread),
  "contribution-first": ({ r, o }) => {
    rising(o.mean_contribution_rate, r.mean_contribution_rate);
    rising(o.mean_price_indexation, r.mean_price_indexation);
  },
  rolling: ({ r, o }) => {
    rising(r.cut_probability, o.cut_probability);
    rising(o.underfunding_probability, r.underfunding_probability);
  },
};

// A check must fail if its sentence is false. So "gains less" needs a gain, and not only "less".
export const CHECKS = { lifecycle, dc, sharing, payg, fund };
