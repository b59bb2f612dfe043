import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { stubBrowser } from "./browser";

const KEY = "glidelab.pension";
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

async function open(text) {
  const browser = stubBrowser(text === undefined ? {} : { [KEY]: text });
  return { ...browser, store: await import("../../web/src/pages/pension/store/plan-store") };
}

afterEach(() => vi.useRealTimers());

test("a field that is set is the user's own, even at the example's value", async () => {
  const { store, storage } = await open();
  expect(store.isExample.value).toBe(true);
  expect(storage.size).toBe(0);
  store.setField("people[0].wage", store.people.value[0].wage);
  expect(store.examples.value).not.toContain("people[0].wage");
  expect(store.examples.value).toContain("people[0].pot");
});

test("quick changes to one field are undone together, and later ones apart", async () => {
  vi.useFakeTimers();
  const { store } = await open();
  const first = store.people.value[0].wage;
  for (const wage of [1, 12, 123]) store.setField("people[0].wage", wage);
  vi.advanceTimersByTime(2000);
  store.setField("people[0].wage", 5);
  store.undo();
  expect(store.people.value[0].wage).toBe(123);
  store.undo();
  expect(store.people.value[0].wage).toBe(first);
  expect(store.canUndo.value).toBe(false);
});

test.each([
  ["{", "damaged"],
  ['{"version":99}', "newer"],
])("the entry %s is never overwritten", async (text, trouble) => {
  const { store, storage } = await open(text);
  store.setField("people[0].wage", 1);
  expect(store.storageTrouble.value).toBe(trouble);
  expect(storage.get(KEY)).toBe(text);
});

test("another tab's plan is taken over, and undo brings the own one back", async () => {
  const { store, writeInOtherTab } = await open();
  store.setField("people[0].wage", 111);
  writeInOtherTab(KEY, fixture("v2-store.json"));
  expect(store.scenario.value).toEqual(JSON.parse(fixture("v2-store.json")).scenario);
  store.undo();
  expect(store.people.value[0].wage).toBe(111);
});

test("any order of edits, undos, visits and reloads agrees with a plain list of wages", async () => {
  vi.useFakeTimers();
  const step = fc.tuple(
    fc.constantFrom("set", "set", "undo", "visit", "leave", "keep", "reload"),
    fc.nat(5),
  );
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 14, size: "max" }),
    async (steps) => {
      let { store, storage } = await open();
      store.setField("people[0].wage", 100);
      const own = [48000, 100];
      let visited: number[] | undefined;
      for (const [action, wage] of steps) {
        vi.advanceTimersByTime(2000);
        const wages = visited ?? own;
        if (action === "set") {
          store.setField("people[0].wage", wage);
          if (wages.at(-1) !== wage) wages.push(wage);
        } else if (action === "undo") {
          store.undo();
          if (wages.length > 1) wages.pop();
        } else if (action === "visit") {
          const scenario = {
            ...store.scenario.value,
            label: "shared",
            people: [{ born: "1970-01", wage: 50 + wage }],
          };
          store.visit({ scenario, examples: [], about: [], pins: [] });
          visited = [50 + wage];
        } else if (action === "keep" && visited) {
          const before = storage.get(KEY);
          store.keepVisited();
          if (storage.get(KEY) !== before) own.push(visited.at(-1));
          visited = undefined;
        } else if (action !== "keep") {
          if (action === "leave") store.visit(undefined);
          else ({ store, storage } = await open(storage.get(KEY)));
          visited = undefined;
        }
        expect(store.people.value[0].wage).toBe((visited ?? own).at(-1));
        expect(JSON.parse(storage.get(KEY)).scenario.people[0].wage).toBe(own.at(-1));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
