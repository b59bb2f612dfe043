import { batch, computed, signal } from "@preact/signals";
import { isEmbedded } from "../../../app/place";
import { chosenCurrency, eraseSettings } from "../../../app/settings";
import { rowsAt, sameJson, textAt, valueAt, withValues } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import { thisMonth } from "../../../format/months";
import { askToPersist } from "../../../sharing/persistence";
import { Stored } from "../../../sharing/storage";
import { formGeneration } from "../../../ui/form-state";
import { browsersCountry, countryOf } from "./countries";
import { type About, type Plan, scenarioOf, withAbout } from "./plan";
import { example, fromStore, isStoredPlans, type Plans } from "./plans";
import { STORE_VERSION } from "./saved-file";

export const MOST_PINS = 3;
/** Changes to one field that follow each other this closely are undone together. */
const SAME_EDIT_MS = 1500;
const MOST_UNDO_STEPS = 100;
const STORED_UNDO_STEPS = 20;

const store = new Stored("pension", STORE_VERSION, isStoredPlans);

/** Plans, with the earlier ones that undo brings back. */
interface Course {
  now: Plans;
  before: Plans[];
}

function fresh(now = example(browsersCountry())): Course {
  return { now, before: [] };
}

function stored(): Course | undefined {
  const value = store.read();
  if (!value) return undefined;
  const before = rowsAt(value, "undo").filter(isStoredPlans);
  return {
    now: fromStore(value, chosenCurrency.peek()),
    before: before.map((each) => fromStore(each)),
  };
}

const own = signal(stored() ?? fresh());
/** A plan from a share link. While there is one, edits go to it and nothing is stored. */
const visiting = signal<Course | undefined>(undefined);
/** In a frame, the host's plan takes the place of the example. */
const hostsPlan = signal<Plans | undefined>(undefined);
let lastEdit = { key: "", time: 0 };

const course = computed(() => visiting.value ?? own.value);
export const plans = computed(() => course.value.now);
export const plan = computed((): Plan => {
  const { scenario, examples, about } = plans.value;
  return { scenario, examples, about };
});
const asText = computed(() => JSON.stringify(scenarioOf(plan.value)));
/** What the core runs. It changes only if a figure can. */
export const joinedScenario = computed((): JsonObject => JSON.parse(asText.value));
/** Counts the times that another plan took the place of this one. */
export const replacements = signal(0);
/** The fields of the forms. */
export const scenario = computed(() => plans.value.scenario);
export const pins = computed(() => plans.value.pins);
export const examples = computed(() => plans.value.examples);
export const original = computed(() => plans.value.original);
export const people = computed(() => rowsAt(scenario.value, "people"));
export const country = computed(() => countryOf(scenario.value));
export const today = computed(() => textAt(scenario.value, "today") ?? thisMonth());
export const isVisiting = computed(() => visiting.value !== undefined);
/** Whether nothing at all is the user's own yet. */
export const isExample = computed(() => {
  const untouched = example(country.value);
  return (
    examples.value.length > 0 &&
    !plan.value.about[0]?.overview &&
    sameJson(people.value, untouched.scenario.people)
  );
});
export const canUndo = computed(() => course.value.before.length > 0);
export const storageTrouble = store.trouble;

function show(next: Course): void {
  if (visiting.peek()) {
    visiting.value = next;
  } else {
    own.value = next;
    store.write({ ...next.now, undo: next.before.slice(-STORED_UNDO_STEPS) });
    void askToPersist();
  }
}

function commit(change: Partial<Plans>, key = ""): void {
  const { now, before } = course.value;
  const next = { ...now, ...change };
  if (sameJson(next, now)) return;
  const continues = key !== "" && key === lastEdit.key && Date.now() - lastEdit.time < SAME_EDIT_MS;
  lastEdit = { key, time: Date.now() };
  show({ now: next, before: continues ? before : [...before, now].slice(-MOST_UNDO_STEPS) });
}

/** Half-typed text and the last good result were of the plan that goes. */
function replacing(change: () => void): void {
  batch(() => {
    lastEdit = { key: "", time: 0 };
    formGeneration.value += 1;
    replacements.value += 1;
    change();
  });
}

/** The example's fields that a new scenario leaves as they are. */
function examplesIn(next: JsonObject): string[] {
  return examples.value.filter((path) =>
    sameJson(valueAt(next, path), valueAt(scenario.value, path)),
  );
}

/** A field that is set is the user's own, even at the example's value. */
export function setFields(
  values: Record<string, Json | undefined>,
  about = plan.value.about,
): void {
  const next = withValues(scenario.value, values);
  const kept = examplesIn(next).filter((path) => !(path in values));
  commit({ scenario: next, examples: kept, about }, Object.keys(values).join());
}

/** For a button that fills in fields, which may hold half-typed text. */
export function applyFields(values: Record<string, Json | undefined>): void {
  formGeneration.value += 1;
  lastEdit = { key: "", time: 0 };
  setFields(values);
}

export function setAbout(index: number, change: About): void {
  commit(withAbout(plan.value, index, change));
}

export function setField(path: string, value: Json | undefined): void {
  setFields({ [path]: value });
}

export function replacePlans(next: Partial<Plans>): void {
  replacing(() => commit(next));
}

/** `standIns` are fields that hold a value only until the user gives one. */
export function replaceScenario(next: JsonObject, standIns: string[] = []): void {
  replacePlans({
    scenario: next,
    examples: [...new Set([...examplesIn(next), ...standIns])],
    about: plan.value.about.slice(0, rowsAt(next, "people").length),
  });
}

export function confirmExamples(): void {
  commit({ examples: [] });
}

export function confirmConversion(): void {
  if (original.value) commit({ original: { ...original.value, confirmed: true } });
}

export function setPins(next: Plan[], key = ""): void {
  commit({ pins: next }, key);
}

export function undo(): void {
  const { before } = course.value;
  const now = before.at(-1);
  if (now) replacing(() => show({ now, before: before.slice(0, -1) }));
}

export function reset(): void {
  const { scenario, examples, about } = hostsPlan.value ?? example(country.value);
  replacePlans({ scenario, examples, about });
}

export function visit(shared: Plans | undefined): void {
  replacing(() => {
    visiting.value = shared && fresh(shared);
    if (isEmbedded) hostsPlan.value = shared;
  });
}

/** Takes over a plan from a link or a file. The own what-ifs stay if it brings none. */
export function adopt(other: Plans): void {
  replacePlans({
    ...other,
    pins: other.pins.length > 0 ? other.pins : pins.value,
    original: other.original ?? original.value,
  });
}

export function keepVisited(): void {
  const kept = plans.value;
  visit(undefined);
  adopt(kept);
}

export function eraseEverything(): void {
  store.erase();
  eraseSettings();
  visit(undefined);
  own.value = fresh();
}

// Follow the other tab, or the next edit here would undo its work. After an erase, keep nothing.
store.onChangeInOtherTab(() => {
  const theirs = stored();
  const { now, before } = own.value;
  if (!theirs && store.trouble.value) return;
  if (!theirs) own.value = fresh();
  else if (!sameJson(theirs.now, now)) own.value = { now: theirs.now, before: [...before, now] };
});
