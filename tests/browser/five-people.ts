// The five people whom the front page must serve, as what they tap and type from an empty browser.
const yearsAgo = (years) => new Date().getFullYear() - years;

/** Each step is one input: ["tap", button], ["type", field, text] or ["choose", list, value]. */
export function fivePeople({ opening, inputs, countries }) {
  const start = (age) => [
    ["tap", opening.title],
    ["type", inputs.born, `01-${yearsAgo(age)}`],
  ];
  const next = ["tap", opening.next];
  const alone = ["tap", opening.alone];
  const finish = ["tap", opening.finish];
  const income = (kind, amount) => ["type", opening.income[kind](opening.periods.month), amount];
  const born = (age) => `${yearsAgo(age)}-01`;
  return {
    starter: {
      steps: [...start(24), alone, income("employed", "3200"), next, ["tap", opening.dontKnow]],
      // Twelve months and 8% holiday allowance. At 24 the estimate, which starts at 25, is nothing.
      people: [{ born: born(24), wage: 41472 }],
    },
    married: {
      steps: [
        ...start(61),
        ["tap", opening.together],
        income("employed", "4500"),
        ["type", opening.stopAt, "64"],
        ["type", inputs.born, `1/${yearsAgo(59)}`],
        [...income("employed", "2000"), opening.parts.partner],
        next,
        ["type", opening.earnedPension.label, "24.000"],
        finish,
      ],
      people: [
        { born: born(61), wage: 58320, retirement_age: 64, rights: [{ amount: 24000 }] },
        { born: born(59), wage: 25920, contributed_since: 25 },
      ],
    },
    retired: {
      steps: [
        ...start(72),
        alone,
        ["tap", opening.situations.retired],
        income("retired", "1500"),
        ["type", opening.stoppedAt, "66"],
        next,
        finish,
      ],
      people: [{ born: born(72), retirement_age: 66, pension_now: 18000 }],
    },
    selfEmployed: {
      steps: [
        ...start(42),
        alone,
        ["tap", opening.situations.selfEmployed],
        income("selfEmployed", "5000"),
        ["type", opening.paysIn.label, "500"],
        next,
        ["type", opening.savings.label, "40k"],
        finish,
      ],
      people: [
        { born: born(42), wage: 60000, scheme: { contribution_rate: 0, fixed_contribution: 6000 } },
      ],
      rest: { savings: { amount: 40000 } },
    },
    british: {
      steps: [
        ...start(28),
        ["choose", countries.label, "uk"],
        alone,
        income("employed", "2500"),
        next,
        ["tap", opening.dontKnow],
      ],
      people: [{ born: born(28), wage: 30000, contributed_since: 25 }],
      rest: { rules: { preset: "uk" } },
    },
  };
}

/** Of the fields with one name it takes the first, or that of the named group. */
export async function perform(page, [action, name, value, group]) {
  const dialog = page.getByRole("dialog");
  const whole = (await dialog.count()) > 0 ? dialog : page;
  const place = group ? whole.getByRole("group", { name: group, exact: true }) : whole;
  const role = { tap: "button", type: "textbox", choose: "combobox" }[action];
  const control = place.getByRole(role, { name, exact: true }).first();
  if (action === "tap") await control.click();
  else if (action === "type") await control.pressSequentially(value);
  else await control.selectOption(value);
}
