// What must hold of the best glide path, and its measures on one household.
import { householdNumber } from "./households";

export const LIMITS = {
  rise: 1e-9,
  betweenSeeds: 0.1,
  betweenQualities: 0.1,
  ownCost: 0.001,
  beatenBy: 0.001,
  bandError: 0.001,
};

/** Level until some age, and then in a straight line to another share at a later age. */
function* fallingPaths() {
  for (const high of [1, 0.8, 0.6, 0.4, 0.2]) {
    for (let low = high; low > -0.01; low -= 0.2) {
      for (const [from, until] of low === high
        ? [[50, 68]]
        : [
            [35, 68],
            [55, 68],
            [62, 85],
          ]) {
        for (const inBond of [0, 0.5, 1]) {
          const row = (age, stocks) => ({ age, stocks, bonds: inBond * (1 - stocks) });
          yield { rule: "table", table: [row(from, high), row(until, Math.max(low, 0))] };
        }
      }
    }
  }
}

export function measuresOf(number, run, rivals = [...fallingPaths()]) {
  const household = { ...householdNumber(number), solver: { quality: "full" }, analysis: {} };
  household.household.risk_aversion = 2 + (number % 9);
  const base = run(household);
  const whose = household.people.map((_, index) => (index === 0 ? "" : "partner_"));
  const shares = (result, name = "stock_share") =>
    whose.map((who) => result.series[who + name]?.mean ?? []);
  const apart = (other) =>
    Math.max(
      0,
      ...shares(base).flatMap((own, who) =>
        own.map((share, i) => Math.abs(share - shares(other)[who][i])),
      ),
    );
  const following = (name) => {
    const people = household.people.map((person, who) => {
      const bonds = shares(base, name.replace("stock", "bond"))[who];
      const table = shares(base, name)[who].map((stocks, i) => ({
        age: base.series[whose[who] + name].age[i],
        stocks,
        bonds: Math.min(bonds[i], 1 - stocks),
      }));
      return table.length > 0 ? { ...person, plan: { rule: "table", table } } : person;
    });
    return run({ ...household, people }).summary;
  };
  const best = base.summary.best_path_cec.value;
  const lost = (name, end) =>
    shares(base, name)
      .flat()
      .every((share) => Math.abs(share - end) < 1e-9)
      ? 0.005
      : 1 - following(name).cec.value / best;
  let highest = 0;
  for (let first = 0; first < rivals.length; first += 6) {
    const profiles = rivals.slice(first, first + 6).map((plan, i) => ({ name: `${i}`, plan }));
    const { columns, rows } = run({ ...household, analysis: { known_best_cec: best, profiles } })
      .tables.profiles;
    highest = Math.max(highest, ...rows.map((row) => row[columns.indexOf("cec")]));
  }
  return {
    rise: Math.max(
      0,
      ...shares(base).flatMap((own) => own.slice(1).map((share, i) => share - own[i])),
    ),
    betweenSeeds: apart(run({ ...household, solver: { seed: 2 } })),
    betweenQualities: apart(run({ ...household, solver: { quality: "quick" } })),
    ownCost: -following("stock_share").plan_effect.value,
    beatenBy: highest / best - 1,
    bandError: Math.max(
      ...[lost("stock_share_low", 0), lost("stock_share_high", 1)].map((loss) =>
        Math.abs(loss - 0.005),
      ),
    ),
    givenUp:
      run({ ...household, analysis: { shape: "free" } }).summary.best_path_cec.value / best - 1,
  };
}
