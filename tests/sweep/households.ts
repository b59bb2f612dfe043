// Varied households, and what must hold of the planner's verdict on each.
import fc from "fast-check";

const TODAY = 12 * 2026 + 11;
const month = (count) => `${Math.floor(count / 12)}-${String((count % 12) + 1).padStart(2, "0")}`;
// fast-check favours the ends of a range; these households are to be ordinary too.
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const share = (most) => whole(0, 100).map((step) => (most * step) / 100);
const later = (min, max) => whole(TODAY + min, TODAY + max).map(month);
const sometimes = (times, value) =>
  fc.tuple(whole(1, times), value).map(([draw, drawn]) => (draw === 1 ? drawn : undefined));
const oneOf = (...values) => whole(0, values.length - 1).map((index) => values[index]);
const age = (min, max) => whole(12 * min, 12 * max).map((months) => months / 12);

const lifelong = (right) => (right.conversion ? { ...right, until_age: undefined } : right);
const right = fc.record({
  conversion: sometimes(4, fc.record({ date: later(0, 30), uplift: share(0.2) })),
  indexation: sometimes(4, share(1)),
  amount: whole(500, 20000),
  from_age: whole(62, 67),
  until_age: sometimes(6, whole(68, 75)),
  indexed: oneOf(true, false),
  movable: oneOf(true, true, false),
  partner_pension: sometimes(3, whole(0, 8000)),
});
const person = fc.record({
  born: later(-12 * 72, -12 * 25),
  wage: fc.tuple(whole(0, 7), whole(8000, 130000)).map(([draw, wage]) => (draw > 0 ? wage : 0)),
  pot: whole(0, 350000),
  retirement_age: sometimes(2, age(61, 70)),
  pension_age: sometimes(6, age(61, 70)),
  drawn_share: sometimes(3, share(1)),
  work_share: sometimes(
    4,
    fc.tuple(whole(30, 64), oneOf(0, 0.5, 0.8), whole(1, 4)).map(([from, value, years]) => [
      { age: 18, value: 1 },
      { age: from, value },
      { age: from + years, value: 1 },
    ]),
  ),
  self_employed: oneOf(false, false, false, true),
  other_pots: fc.array(
    fc.record({ amount: whole(0, 80000), contract: oneOf("individual", "third_pillar") }),
    { maxLength: 1 },
  ),
  years_abroad: sometimes(5, whole(1, 25)),
  plan: fc.record({ rule: fc.constant("fixed"), stocks: share(1) }),
  scheme: fc.record({
    contract: oneOf(undefined, undefined, "solidarity"),
    contribution_rate: share(0.28),
    payout: oneOf("variable_annuity", "nominal_annuity", "real_annuity"),
    smoothing_years: oneOf(1, 1, 5),
    bridge: oneOf("net", "net", "gross", "none"),
  }),
  rights: fc.array(right.map(lifelong), { maxLength: 2 }),
});
const cost = fc.record({
  amount: whole(-3000, 12000),
  from: sometimes(2, later(0, 180)),
  until: sometimes(2, later(181, 480)),
  indexed: oneOf(true, false),
});
const household = fc.record({
  model: fc.constant("planner"),
  today: fc.constant(month(TODAY)),
  people: whole(1, 2).chain((count) => fc.array(person, { minLength: count, maxLength: count })),
  household: fc.record({
    target: sometimes(2, whole(15000, 70000)),
    costs: fc.array(cost, { maxLength: 2 }),
    confidence: oneOf(0.5, 0.5, 0.9),
  }),
  savings: sometimes(
    2,
    fc.record({
      amount: whole(1, 400000),
      deposit: whole(0, 6000),
      stocks: share(1),
      one_offs: fc.array(fc.record({ date: later(0, 240), amount: whole(-40000, 80000) }), {
        maxLength: 1,
      }),
    }),
  ),
  analysis: fc.constant({ best_plan: false }),
  solver: fc.constant({ quality: "quick", paths: 64 }),
});

export const householdNumber = (number) =>
  JSON.parse(JSON.stringify(fc.sample(household, { seed: number, numRuns: 1 })[0]));

/** Those that name no person. */
const HOUSEHOLD_FIGURES =
  /^(net_|gross_|target|least_|affordable_|meets_|sustainable_|savings_(at|left|last)|total_|years_until|spending_|cec)/;

/** What does not hold of a household. `run` gives a scenario's result. */
export function exceptionsOf(given, run) {
  const found = [];
  const demand = (holds, what) => holds || found.push(what);
  const vary = (from, change) => {
    const variant = structuredClone(from);
    change(variant);
    return variant;
  };
  const figures = (scenario, analysis = {}) => {
    const { summary } = run({ ...scenario, analysis: { ...scenario.analysis, ...analysis } });
    return Object.fromEntries(Object.entries(summary).map(([name, { value }]) => [name, value]));
  };
  const base = figures(given, {
    best_plan: true,
    earliest_retirement: true,
    extra_contribution: true,
  });
  const who = base.analysed_person - 1;

  if (given.people.length === 2) {
    const swapped = figures(
      vary(given, ({ people }) => people.reverse()),
      { best_plan: true, earliest_retirement: true, extra_contribution: true, person: 1 - who },
    );
    for (const name of new Set([...Object.keys(base), ...Object.keys(swapped)])) {
      if (!HOUSEHOLD_FIGURES.test(name) && !/^(earliest|extra)_/.test(name)) continue;
      demand(
        Math.abs(swapped[name] - base[name]) <= 1e-6 * (1 + Math.abs(base[name])),
        `swapping changes ${name}`,
      );
    }
  }
  if (base.target === undefined) return found;

  const withTarget = (target) =>
    vary(given, ({ household }) => Object.assign(household, { target }));
  const meets = (scenario) => figures(scenario).meets_target === 1;
  const level = base.sustainable_at_confidence;
  demand((base.meets_target === 1) === base.target <= level, "met is not the same as sustainable");
  demand(level === 0 || meets(withTarget(level)), "the sustainable target is not met");
  demand(!meets(withTarget(level + 1)), "more than is sustainable is met");

  // Advice is applied as a user would: the target stays the default if it was.
  const stopping = (from, years) =>
    vary(from, ({ people }) => Object.assign(people[who], { retirement_age: years }));
  const { columns, rows } = run(given).tables.people;
  const terms = (name) => rows[who][columns.indexOf(name)];
  const earliest = base.earliest_retirement_age;
  if (earliest !== undefined && terms("retirement_age") >= terms("age")) {
    demand(meets(stopping(given, earliest)), "the earliest retirement does not meet the target");
    const isFree = given.savings || given.people[who].pension_age;
    if (earliest - 1 / 24 > (isFree ? terms("age") : terms("earliest_pension_age")))
      demand(!meets(stopping(given, earliest - 1 / 12)), "a month before the earliest meets it");
  }
  const paying = (perMonth) =>
    vary(given, ({ people }) =>
      Object.assign(people[who].scheme, { fixed_contribution: 12 * perMonth }),
    );
  const extra = base.extra_contribution_per_month;
  if (extra > 0) {
    demand(meets(paying(extra)), "the extra payment does not meet the target");
    demand(!meets(paying(extra - 1)), "less than the extra payment meets it");
  }

  // A month is 1/12 of a year's work among decades. Spending is left out: without savings, one month
  // that has no income sets it.
  const fixed = withTarget(base.target);
  const moved = figures(stopping(fixed, terms("retirement_age") + 1 / 12));
  demand(
    Math.abs(moved.net_p50 - base.net_p50) <= 0.03 * base.net_p50,
    "a month's work makes income jump",
  );
  const cushioned = vary(fixed, (scenario) =>
    Object.assign(scenario, { savings: { amount: 300000 } }),
  );
  const [before, after] = [0, 1 / 12].map(
    (more) => figures(stopping(cushioned, terms("retirement_age") + more)).sustainable_spending_p50,
  );
  demand(
    Math.abs(after - before) <= 0.05 * before,
    "a month's work makes sustainable spending jump",
  );

  const gifts = {
    savings: (scenario) =>
      Object.assign(scenario, {
        savings: { ...scenario.savings, amount: (scenario.savings?.amount ?? 0) + 5000 },
      }),
    pot: ({ people }) => Object.assign(people.at(-1), { pot: people.at(-1).pot + 5000 }),
    right: ({ people }) => people[0].rights.push({ amount: 500, from_age: 67 }),
  };
  for (const [gift, give] of Object.entries(gifts)) {
    const richer = figures(vary(fixed, give), { best_plan: true });
    demand(richer.cec >= base.cec * (1 - 1e-12), `more ${gift} lowers cec`);
    demand(
      richer.affordable_probability >= base.affordable_probability,
      `more ${gift} lowers the verdict`,
    );
  }
  return found;
}
