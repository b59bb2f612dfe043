// The same facts give the same plan, by any route.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { MODULES } from "../../wasm/generate/modules";
import { readOverview } from "../native";
import { stubBrowser } from "./browser";

const KEY = "glidelab.pension";
const PAGE = "../../web/src/pages/pension";
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const OVERVIEW = readOverview(fixture("overview.json"));
const SINGLE = readOverview(fixture("inputs/overview-single-supplement.json"));

async function open(text) {
  const browser = stubBrowser(text === undefined ? {} : { [KEY]: text });
  const parts = [
    "store/plan-store",
    "store/household",
    "store/imported",
    "store/plan",
    "store/saved-file",
    "store/countries",
    "opening/draft",
  ];
  const page = Object.assign(
    {},
    ...(await Promise.all(parts.map((part) => import(`${PAGE}/${part}.ts`)))),
  );
  return {
    ...page,
    ...browser,
    reload: () => open(browser.storage.get(KEY)),
    person: (index = 0) => page.joinedScenario.value.people[index],
    take: (read, index = 0, together = false) =>
      page.takeOverview({
        overview: page.importedFrom(read),
        index,
        born: read.person.born,
        together,
      }),
    answer(first, rest = {}) {
      const draft = page.draftOf(page.plan.value);
      page.replacePlans(page.planOf({ ...draft, first: { ...draft.first, ...first }, ...rest }));
    },
  };
}

const amounts = (person) => (person.rights ?? []).map(({ amount }) => amount);
const RETIREE = { born: "1950-01", situation: "retired", income: 1500, stopAge: 65 };

afterEach(() => vi.useRealTimers());

test("a typed pension that the overview lists counts once, until the user says that it is another", async () => {
  const page = await open();
  page.answer({ ...RETIREE, overview: page.importedFrom(SINGLE) });
  expect(page.person().pension_now).toBeUndefined();
  expect(page.doubtsIn(page.plan.value, 0)).toEqual(["pensions"]);
  page.setAbout(0, { apart: ["pensions"] });
  expect(page.person().pension_now).toBe(18000);
});

test("a retiree's pot is a question", async () => {
  const page = await open();
  page.answer(RETIREE);
  page.setField("people[0].pot", 250000);
  expect(page.person().pot).toBeUndefined();
  expect(page.doubtsIn(page.plan.value, 0)).toEqual(["pot"]);
});

test("an invested pension gives way to its pot, also one that is typed later", async () => {
  const page = await open();
  page.take(OVERVIEW);
  expect(amounts(page.person())).toHaveLength(3);
  page.setField("people[0].pot", 20000);
  expect(amounts(page.person())).toEqual([3000, 1200]);
});

test("the own fund's pension converts, or gives way to the capital that it has become", async () => {
  vi.useFakeTimers({ now: new Date("2026-12-15"), toFake: ["Date"] });
  const page = await open();
  const named = (name) => ({ ...SINGLE, providers: [{ ...SINGLE.providers[0], name }] });
  page.take(named("Stichting Pensioenfonds ABP"));
  page.setField("people[0].scheme.preset", "abp");
  expect(page.person().rights[0].conversion.date).toBe("2027-01");
  page.setFields({ "people[0].scheme.preset": "pfzw", "people[0].pot": 90000 });
  const { warnings } = MODULES.planner.run(page.projectionOf(page.joinedScenario.value));
  expect(amounts(page.person())).toEqual([5200]);
  expect(warnings.map(({ code }) => code)).not.toContain("counted_twice");
  page.take(named("Pensioenfonds Zorg en Welzijn"));
  expect(amounts(page.person())).toEqual([]);
});

test("an earned pension goes with its field", async () => {
  const page = await open();
  page.answer({ ...RETIREE, earned: { amount: 9000 } });
  expect(amounts(page.person())).toEqual([]);
});

test("imports outlast the opening, and its answers go before theirs", async () => {
  const page = await open();
  page.take({ ...OVERVIEW, person: { ...OVERVIEW.person, born: "1970-01" } }, 0, true);
  page.take(SINGLE, 1, true);
  const partner = { ...page.draftOf(page.plan.value).partner, born: "1972-01" };
  page.answer({ born: "1971-05", income: 3000 }, { partner });
  expect(page.person()).toMatchObject({ born: "1971-05", state_pension: 14400 });
  expect([0, 1].map((index) => amounts(page.person(index)).length)).toEqual([3, 1]);
});

test("with a partner, the overview's amounts for a couple count", async () => {
  const page = await open();
  page.take(SINGLE);
  page.addPartner();
  expect(page.person()).toMatchObject({ state_pension: 13800, rights: [{ amount: 5200 }] });
});

test("a pinned example is still marked as one when it is used", async () => {
  const page = await open();
  page.setPins([page.plan.value]);
  page.answer({ born: "1971-05", income: 3000 });
  page.replacePlans(page.pins.value[0]);
  expect(page.examples.value).toContain("people[0].wage");
});

test.each([
  ["starting again", (page) => page.reset()],
  ["using a what-if", (page) => page.replacePlans(page.examplePlan("uk"))],
  [
    "keeping a shared plan",
    (page) => {
      page.visit({ ...page.examplePlan("uk"), pins: [] });
      page.keepVisited();
    },
  ],
])("%s can be undone after a reload", async (_name, replace) => {
  let page = await open();
  page.setField("people[0].wage", 12345);
  replace(page);
  page = await page.reload();
  expect(page.person().wage).not.toBe(12345);
  page.undo();
  expect(page.person().wage).toBe(12345);
});

test("a plan is brought up to date past a one-off amount", async () => {
  vi.useFakeTimers({ now: new Date("2041-03-15"), toFake: ["Date"] });
  const page = await open(fixture("v2-store.json"));
  const updated = page.broughtUpToDate(page.joinedScenario.value);
  expect(updated).toMatchObject({ today: "2041-03", savings: { one_offs: [] } });
  expect(() => MODULES.planner.run(page.projectionOf(updated))).not.toThrow();
});

test("a tab that comes back from the history reads the store again", async () => {
  const page = await open();
  page.storage.set(KEY, fixture("v2-store.json"));
  page.comeBack();
  expect(page.person().wage).toBe(52300);
});

test("a file that was edited by hand goes before its copy, and keeps the what-ifs", async () => {
  const page = await open(fixture("v2-store.json"));
  const file = page.savedFile(page.plans.value);
  const asEdited = page.examplePlan("uk");
  expect(page.plansInFile(file, asEdited)).toEqual(page.plans.value);
  expect(page.plansInFile({ ...file, label: "other" }, asEdited)).toEqual({
    ...asEdited,
    pins: page.pins.value,
  });
  expect(() => page.plansInFile({ ...file, page: "{" }, asEdited)).toThrow("no plan");
});

test("the opening keeps old pots and costs that it is not told to change", async () => {
  const page = await open();
  const travel = { name: "Travel", amount: 2400 };
  const loan = { amount: 9600, until: "2040-01", indexed: false };
  const pots = [{ amount: 6000, fee: 0.01 }, { amount: 9000 }];
  page.answer({ born: "1970-04", income: 3000 });
  page.setField("household.costs", [loan, travel]);
  page.setField("people[0].other_pots", pots);
  const kept = () => [page.plan.value.scenario.household?.costs, page.person().other_pots];
  page.answer({});
  expect(kept()).toEqual([[loan, travel], pots]);
  page.answer({ otherPots: [pots[0], { amount: 0 }] }, { mortgage: { ...loan, amount: 1200 } });
  expect(kept()).toEqual([[{ ...loan, amount: 1200 }, travel], [pots[0]]]);
  page.answer({ otherPots: [] }, { mortgage: { ...loan, amount: undefined } });
  expect(kept()).toEqual([[travel], undefined]);
});

test("any sequence of steps gives the plan that its facts give at once", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const FILES = [OVERVIEW, SINGLE];
  /** Each step does something on the page, and says which facts it changes. */
  const STEPS = {
    type: (page, facts, n) => {
      page.setField("people[0].pot", 10000 * n);
      return { ...facts, pot: 10000 * n };
    },
    answer: (page, facts, n) => {
      page.answer({
        born: `196${n}-04`,
        income: 40000 + n,
        period: "year",
        earned: { amount: n % 2 ? 700 : 0 },
      });
      return { ...facts, born: `196${n}-04`, wage: 40000 + n, earned: n % 2 ? 700 : 0 };
    },
    goBack: (page, facts) => {
      page.planOf({ ...page.draftOf(page.plan.value), partner: page.newPerson() });
      return facts;
    },
    import: (page, facts, n) => {
      page.take(FILES[n % 2]);
      return { ...facts, file: n % 2 };
    },
    partner: (page, facts) => {
      (facts.together ? page.removePartner : page.addPartner)();
      if (!facts.together) page.setField("people[1].born", "1970-01");
      return { ...facts, together: !facts.together };
    },
    pin: (page, facts) => {
      page.setPins([page.plan.value]);
      return { ...facts, pinned: { ...facts, pinned: undefined } };
    },
    use: (page, facts) => {
      if (facts.pinned) page.replacePlans(page.pins.value[0]);
      return facts.pinned ? { ...facts.pinned, pinned: facts.pinned } : facts;
    },
  };
  const expected = ({ born, wage, pot, earned, file, together }) => {
    const { providers = [], household = {}, person = {} } = FILES[file] ?? {};
    const counted = providers.filter(
      (each) => !(each.only_alone && together) && !(each.is_contribution && pot),
    );
    return {
      born,
      wage,
      pot: pot ?? 0,
      people: together ? 2 : 1,
      rights:
        providers.length > 0 ? counted.flatMap((each) => amounts(each)) : earned ? [earned] : [],
      state: [
        household[together ? "state_pension_together" : "state_pension_alone"],
        person.state_pension_age,
      ],
    };
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), "undo", "reload"), fc.nat(5));
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 12, size: "max" }),
    async (steps) => {
      let page = await open();
      let facts = STEPS.answer(page, {}, 0);
      for (const [name, n] of steps) {
        vi.advanceTimersByTime(2000);
        if (name === "reload") page = await page.reload();
        else if (name !== "undo") facts = STEPS[name](page, facts, n);
        else {
          const taken = STEPS.type(page, facts, n + 10);
          expect(page.person().pot).toBe(taken.pot);
          page = await page.reload();
          page.undo();
        }
        const person = page.person();
        expect({
          born: person.born,
          wage: person.wage,
          pot: person.pot ?? 0,
          people: page.people.value.length,
          rights: amounts(person),
          state: [person.state_pension, person.state_pension_age],
        }).toEqual(expected(facts));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
}, 120_000);
