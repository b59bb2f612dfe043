import { batch, computed, signal } from "@preact/signals";
import { isEmbedded } from "../../../app/place";
import { chosenCurrency, eraseSettings } from "../../../app/settings";
import { rowsAt, sameJson, textAt, valueAt, withValues } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import { thisMonth } from "../../../format/months";
import { askToPersist } from "../../../sharing/persistence";
import { Stored } from "../../../sharing/storage";
import { formGeneration } from "../../../ui/form-state";
import { countryOf } from "./countries";
import { example, fromStore, isStoredPlans, type Plans } from "./plans";

export const MOST_PINS = 3;
const STORE_VERSION = 2;
/** Changes to one field that follow each other this closely are undone together. */
const SAME_EDIT_MS = 1500;
const MOST_UNDO_STEPS = 100;

const store = new Stored("pension", STORE_VERSION, isStoredPlans);

function stored(): Plans | undefined {
  const value = store.read();
  return value && fromStore(value, chosenCurrency.peek());
}

const own = signal(stored() ?? example());
/** A plan from a share link. While there is one, edits go to it and nothing is stored. */
const visiting = signal<Plans | undefined>(undefined);
/** In a frame, the host's plan takes the place of the example. */
const hostsPlan = signal<Plans | undefined>(undefined);
const history = signal<Plans[]>([]);
let lastEdit = { key: "", time: 0 };

const current = computed(() => visiting.value ?? own.value);
export const scenario = computed(() => current.value.scenario);
export const pins = computed(() => current.value.pins);
export const examples = computed(() => current.value.examples);
export const original = computed(() => current.value.original);
export const people = computed(() => rowsAt(scenario.value, "people"));
export const country = computed(() => countryOf(scenario.value));
export const today = computed(() => textAt(scenario.value, "today") ?? thisMonth());
export const isVisiting = computed(() => visiting.value !== undefined);
/** Whether nothing at all is the user's own yet. */
export const isExample = computed(() => {
  const untouched = example(country.value);
  return examples.value.length > 0 && sameJson(people.value, untouched.scenario.people);
});
export const canUndo = computed(() => history.value.length > 0);
export const storageTrouble = store.trouble;

function show(plans: Plans): void {
  if (visiting.peek()) {
    visiting.value = plans;
  } else {
    own.value = plans;
    store.write({ ...plans, original: plans.original && { ...plans.original } });
    void askToPersist();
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

/** The example's fields that a new scenario leaves as they are. */
function examplesIn(next: JsonObject): string[] {
  return examples.value.filter((path) =>
    sameJson(valueAt(next, path), valueAt(scenario.value, path)),
  );
}

/** A field that is set is the user's own, even at the example's value. */
export function setFields(values: Record<string, Json | undefined>): void {
  const next = withValues(scenario.value, values);
  const kept = examplesIn(next).filter((path) => !(path in values));
  commit({ scenario: next, examples: kept }, Object.keys(values).join());
}

export function setField(path: string, value: Json | undefined): void {
  setFields({ [path]: value });
}

export function replacePlans(next: Partial<Plans>): void {
  formGeneration.value += 1;
  commit(next);
}

/** `standIns` are fields that hold a value only until the user gives one. */
export function replaceScenario(next: JsonObject, standIns: string[] = []): void {
  replacePlans({ scenario: next, examples: [...new Set([...examplesIn(next), ...standIns])] });
}

export function confirmExamples(): void {
  commit({ examples: [] });
}

export function confirmConversion(): void {
  if (original.value) commit({ original: { ...original.value, confirmed: true } });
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
  const start = hostsPlan.value ?? example(country.value);
  replacePlans({ scenario: start.scenario, examples: start.examples });
}

export function visit(shared: Plans | undefined): void {
  batch(() => {
    visiting.value = shared;
    if (isEmbedded) hostsPlan.value = shared;
    history.value = [];
    formGeneration.value += 1;
  });
}

/** Takes over a plan from a link or a file, beside the own what-ifs. Undo brings the old one back. */
export function adopt(other: Plans): void {
  replacePlans({ ...other, pins: pins.value, original: other.original ?? original.value });
}

export function keepVisited(): void {
  const kept = current.value;
  visit(undefined);
  adopt(kept);
}

export function eraseEverything(): void {
  store.erase();
  eraseSettings();
  visit(undefined);
  own.value = example();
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
