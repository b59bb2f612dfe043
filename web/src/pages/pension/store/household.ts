// Changes to the household that touch several fields at once.
import { signal } from "@preact/signals";
import { objectAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { type Country, examplePerson } from "./countries";
import { schemeFields } from "./funds";
import type { Imported } from "./imported";
import { type Plan, withAbout } from "./plan";
import { examples, people, plan, replacePlans, replaceScenario, scenario } from "./plan-store";

/** Whose fields the form shows. */
export const shownPerson = signal(0);

const PARTNER_STAND_INS = ["people[1].born", "people[1].wage"];

/** An own amount of state pension was for the other kind of household, so the rules take over. */
function afterMoving(person: JsonObject): JsonObject {
  return withValues(person, { state_pension: undefined });
}

/** Until the user says otherwise, a partner is as old as they are and earns nothing. */
function withPartner(first: JsonObject): JsonObject[] {
  return [first, { born: first.born, wage: 0 }];
}

function asCouple(single: Plan): Plan {
  const people = withPartner(afterMoving(objectAt(single.scenario, "people[0]")));
  return {
    ...single,
    scenario: { ...single.scenario, people },
    examples: [...single.examples, ...PARTNER_STAND_INS],
  };
}

export function addPartner(): void {
  replacePlans(asCouple(plan.value));
  shownPerson.value = 1;
}

export interface Import {
  overview: Imported;
  /** Whose it is. */
  index: number;
  born: string | undefined;
  together: boolean;
}

/** A file takes the place of the example's values, and never of the user's own. */
export function takeOverview({ overview, index, born, together }: Import): void {
  const household = together && people.value.length === 1 ? asCouple(plan.value) : plan.value;
  const known = { pot: 0, ...(born && { born }) };
  const settled = Object.fromEntries(
    Object.entries(known)
      .map(([name, value]) => [`people[${index}].${name}`, value] as const)
      .filter(([path]) => household.examples.includes(path)),
  );
  replacePlans({
    ...withAbout(household, index, { overview }),
    scenario: withValues(household.scenario, settled),
    examples: household.examples.filter((path) => !(path in settled)),
  });
}

export function removePartner(): void {
  shownPerson.value = 0;
  replaceScenario({ ...scenario.value, people: people.value.slice(0, 1).map(afterMoving) });
}

/** Figures that come from one country's law stay behind, and the example becomes the new country's. */
export function moveTo(country: Country): void {
  const legal = ["state_pension", "state_pension_age", "scheme.franchise", "scheme.wage_cap"];
  const none = {
    ...Object.fromEntries(legal.map((path) => [path, undefined])),
    ...(country !== "nl" && schemeFields(undefined)),
  };
  const benefits = { "household.benefits": undefined, "household.rent": undefined };
  const local = Object.entries(examplePerson(country))
    .map(([name, value]) => [`people[0].${name}`, value] as const)
    .filter(([path]) => examples.value.includes(path));
  const next = {
    ...scenario.value,
    rules: { preset: country },
    people: people.value.map((person) => withValues(person, none)),
  };
  replacePlans({
    scenario: withValues(next, { ...Object.fromEntries(local), ...(country !== "nl" && benefits) }),
  });
}
