// Changes to the household that touch several fields at once.
import { signal } from "@preact/signals";
import { withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { type Country, examplePerson } from "./countries";
import { examples, people, replacePlans, replaceScenario, scenario } from "./plan-store";

/** Whose fields the form shows. */
export const shownPerson = signal(0);

export const PARTNER_STAND_INS = ["people[1].born", "people[1].wage"];

/** An own amount of state pension was for the other kind of household, so the rules take over. */
function afterMoving(person: JsonObject): JsonObject {
  return withValues(person, { state_pension: undefined });
}

/** Until the user says otherwise, a partner is as old as they are and earns nothing. */
export function withPartner(first: JsonObject): JsonObject[] {
  return [first, { born: first.born, wage: 0 }];
}

export function addPartner(): void {
  const both = withPartner(afterMoving(people.value[0] ?? {}));
  replaceScenario({ ...scenario.value, people: both }, PARTNER_STAND_INS);
  shownPerson.value = 1;
}

export function removePartner(): void {
  shownPerson.value = 0;
  replaceScenario({ ...scenario.value, people: people.value.slice(0, 1).map(afterMoving) });
}

/** Figures that come from one country's law stay behind, and the example becomes the new country's. */
export function moveTo(country: Country): void {
  const legal = ["state_pension", "state_pension_age", "scheme.franchise", "scheme.wage_cap"];
  const none = Object.fromEntries(legal.map((path) => [path, undefined]));
  const local = Object.entries(examplePerson(country))
    .map(([name, value]) => [`people[0].${name}`, value] as const)
    .filter(([path]) => examples.value.includes(path));
  const next = {
    ...scenario.value,
    rules: { preset: country },
    people: people.value.map((person) => withValues(person, none)),
  };
  replacePlans({ scenario: withValues(next, Object.fromEntries(local)) });
}
