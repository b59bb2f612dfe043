import { batch, computed, signal } from "@preact/signals";
import participant from "../../../../wasm/generated/participant.json";
import { isEmbedded } from "../../app/place";
import { choose, currency, eraseSettings, sharedCurrency } from "../../app/settings";
import { isObject, numberAt, rowsAt, sameJson, withValue } from "../../engine/scenario";
import type { Json, JsonObject } from "../../engine/types";
import { Stored } from "../../sharing/storage";
import { formGeneration } from "../../ui/form-state";

export const MOST_PINS = 3;
/** Changes to one field that follow each other this closely are undone together. */
const SAME_EDIT_MS = 1500;
const MOST_UNDO_STEPS = 100;
const USUAL_PLAN = { rule: "100-minus-age" };

interface Plans {
  scenario: JsonObject;
  pins: JsonObject[];
}

export const thisYear = new Date().getFullYear();

/** A preset with a plan to compare. The papers' own wage of 1 would make every amount round to 0. */
export function fromPreset(preset: string): JsonObject {
  const income = { wage: participant.income.wage };
  return { model: "dc", preset, person: { calendar_year: thisYear }, income, plan: USUAL_PLAN };
}

/** The preset's values are spelled out, so a stored plan does not change when the preset does. */
function example(): Plans {
  const scenario = {
    version: 1,
    model: "dc",
    preset: "participant",
    ...participant,
    plan: USUAL_PLAN,
  };
  return { scenario: withValue(scenario, "person.calendar_year", thisYear), pins: [] };
}

const store = new Stored(
  "pension",
  ({ scenario }) => isObject(scenario) && scenario.model === "dc",
);

function stored(): Plans | undefined {
  const value = store.read();
  return value && { scenario: value.scenario as JsonObject, pins: rowsAt(value, "pins") };
}

const own = signal(stored() ?? example());
/** A plan from a share link. While there is one, edits go to it and nothing is stored. */
const visiting = signal<Plans | undefined>(undefined);
/** In a frame, the host's plan takes the place of the example. */
const hostsPlan = signal<JsonObject | undefined>(undefined);
const startingPoint = (): JsonObject => hostsPlan.value ?? example().scenario;
const history = signal<Plans[]>([]);
let lastEdit = { key: "", time: 0 };

const current = computed(() => visiting.value ?? own.value);
export const scenario = computed(() => current.value.scenario);
export const pins = computed(() => current.value.pins);
export const isVisiting = computed(() => visiting.value !== undefined);
export const isExample = computed(() => sameJson(scenario.value, startingPoint()));
export const canUndo = computed(() => history.value.length > 0);
export const storageTrouble = store.trouble;

function show(plans: Plans): void {
  if (visiting.peek()) {
    visiting.value = plans;
  } else {
    own.value = plans;
    store.write({ ...plans });
  }
}

function commit(change: Partial<Plans>, key = ""): void {
  const next = { ...current.value, ...change };
  if (sameJson(next, current.value)) return;
  batch(() => {
    const continues =
      key !== "" && key === lastEdit.key && Date.now() - lastEdit.time < SAME_EDIT_MS;
    if (!continues) history.value = [...history.value, current.value].slice(-MOST_UNDO_STEPS);
    lastEdit = { key, time: Date.now() };
    show(next);
  });
}

export function setField(path: string, value: Json | undefined): void {
  commit({ scenario: withValue(scenario.value, path, value) }, path);
}

export function replaceScenario(next: JsonObject): void {
  formGeneration.value += 1;
  commit({ scenario: next });
}

export function setPins(next: JsonObject[], key = ""): void {
  commit({ pins: next }, key);
}

export function undo(): void {
  const previous = history.value.at(-1);
  if (!previous) return;
  batch(() => {
    history.value = history.value.slice(0, -1);
    lastEdit = { key: "", time: 0 };
    formGeneration.value += 1;
    show(previous);
  });
}

export function reset(): void {
  replaceScenario(startingPoint());
}

export function visit(shared: JsonObject | undefined, itsCurrency?: string): void {
  batch(() => {
    visiting.value = shared && { scenario: shared, pins: [] };
    if (isEmbedded) hostsPlan.value = shared;
    sharedCurrency.value = itsCurrency;
    history.value = [];
    formGeneration.value += 1;
  });
}

/** Makes the shared plan the visitor's own. Undo brings the old one back. */
export function keepVisited(): void {
  const kept = scenario.value;
  if (sharedCurrency.value) choose({ currency: currency.value });
  visit(undefined);
  replaceScenario(kept);
}

export function eraseEverything(): void {
  store.erase();
  eraseSettings();
  visit(undefined);
  own.value = example();
}

/** The year in which the person had the plan's age. */
export const planYear = computed(
  () => numberAt(scenario.value, "person.calendar_year") ?? thisYear,
);

export function bringUpToDate(): void {
  const age = (numberAt(scenario.value, "person.age") ?? 0) + thisYear - planYear.value;
  replaceScenario(
    withValue(withValue(scenario.value, "person.age", age), "person.calendar_year", thisYear),
  );
}

// Follow the other tab, or the next edit here would undo its work. After an erase, keep nothing.
store.onChangeInOtherTab(() => {
  const theirs = stored();
  if (!theirs && store.trouble.value) return;
  batch(() => {
    if (!visiting.value) history.value = theirs ? [...history.value, own.value] : [];
    own.value = theirs ?? example();
  });
});
