// The welfare loss by age and by risk aversion, against a closed form and separate runs.
import { expect, test } from "vitest";
import { runNatively } from "../native";

const solver = { quality: "quick", savings_points: 20 };
const run = (scenario) => runNatively({ model: "lifecycle", solver, ...scenario });
const byAge = (scenario) => run({ ...scenario, analysis: { effect_at_age: true } });
const losses = (risk_aversion) =>
  byAge({ person: { risk_aversion } }).series.effect_at_age.mean.map((effect) => -effect);

test("the loss by age is smooth, grows with risk aversion above 2, and is a gain below it", () => {
  const curves = [1.5, 3, 5, 10].map(losses);
  for (const curve of curves) {
    const height = Math.max(...curve.map(Math.abs));
    const bends = curve.slice(2).map((loss, i) => Math.abs(loss - 2 * curve[i + 1] + curve[i]));
    expect(Math.max(...bends)).toBeLessThan(height / 40);
  }
  // In the last year nothing is left to lose.
  for (let year = 0; year < curves[0].length - 1; year += 1) {
    const atAge = curves.map((curve) => curve[year]);
    expect(atAge[0]).toBeLessThan(0);
    expect(atAge).toEqual(atAge.toSorted((a, b) => a - b));
  }
});

test.each([1.5, 2, 5, 10])(
  "a retiree's loss meets the closed form at risk aversion %d",
  (gamma) => {
    const [rate, impatience, variance] = [0.01, 0.02, 0.02 ** 2 + 0.01 ** 2 / 4];
    const { series } = byAge({
      person: { risk_aversion: gamma, time_preference: impatience },
      market: { preset: "constant", real_rate: rate, stock_premium: 0 },
      bonds: [],
      inflation: { unhedgeable_volatility: 0.02, group_volatility: 0.01 },
    });
    // The shock multiplies the discount factor, and welfare is a power of an annuity's price.
    const discount = Math.exp((1 - gamma) * rate - impatience);
    const shock = Math.exp((variance * (1 - gamma) * (2 - gamma)) / 2);
    for (const age of [65, 75, 83]) {
      const price = (factor) =>
        Array.from({ length: 85 - age }, (_, t) => factor ** (t / gamma)).reduce((a, b) => a + b);
      const exact = (price(discount * shock) / price(discount)) ** (gamma / (1 - gamma)) - 1;
      expect(Math.abs(series.effect_at_age.mean[age - 25] - exact)).toBeLessThan(
        0.01 * Math.abs(exact) + 1e-6,
      );
    }
  },
);

test("a worker's loss is within a tenth of a separate run from that age and wealth", () => {
  const calm = { market: { preset: "constant" }, bonds: [] };
  const { series } = byAge(calm);
  for (const age of [25, 35, 45, 55, 63]) {
    const { summary } = run({ ...calm, person: { age, wealth: series.wealth.p50[age - 25] } });
    expect(
      Math.abs(series.effect_at_age.mean[age - 25] / summary.inflation_effect.value - 1),
    ).toBeLessThan(0.1);
  }
});

test("each row by risk aversion equals a separate run", () => {
  const { rows } = run({ analysis: { risk_aversions: [1, 7] } }).tables.effect_by_risk_aversion;
  expect(rows).toEqual(
    [1, 7].map((risk_aversion) => {
      const { value, std_error } = run({ person: { risk_aversion } }).summary.inflation_effect;
      return [risk_aversion, value, std_error];
    }),
  );
});
