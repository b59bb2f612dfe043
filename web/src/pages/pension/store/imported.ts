// What is kept of a person's overview from Mijnpensioenoverzicht, and what it adds to their plan.
import { numberAt, rowsAt, textAt, valueAt } from "../../../engine/scenario";
import type { Json, JsonObject, Overview } from "../../../engine/types";
import { fundIn, isMemberOfFund, usualConversion } from "./funds";

const ROLES = ["pension", "converts", "leftOut"] as const;
export type Role = (typeof ROLES)[number];

/** Its name stays on the device: no scenario or share link holds it. */
export type Provider = Overview["providers"][number] & {
  /** The user's own choice. Without one, it follows from the rest of the plan. */
  role?: Role;
};

export type Imported = {
  providers: Provider[];
  /** Whether the pensions rise with prices, once the user has said so. The file does not. */
  indexed?: boolean;
  stateAge?: number;
  stateAlone?: number;
  stateTogether?: number;
};

/** The person whose overview it is, and their household. */
export interface Owner {
  person: JsonObject;
  together: boolean;
  today: string;
}

export function importedFrom({ providers, person, household }: Overview): Imported {
  return {
    providers,
    stateAge: person.state_pension_age,
    stateAlone: household.state_pension_alone,
    stateTogether: household.state_pension_together,
  };
}

/** From a store or a saved file. The core checks the amounts. */
export function importedIn(kept: Json): Imported {
  const indexed = valueAt(kept, "indexed");
  return {
    providers: rowsAt(kept, "providers").map((provider) => ({
      name: textAt(provider, "name") ?? "",
      is_contribution: provider.is_contribution === true,
      only_alone: provider.only_alone === true,
      only_reachable: provider.only_reachable === true,
      is_partner_insured: provider.is_partner_insured === true,
      rights: rowsAt(provider, "rights").map((right) => ({
        ...right,
        amount: Number(right.amount),
        from_age: Number(right.from_age),
      })),
      role: ROLES.find((role) => role === provider.role),
    })),
    indexed: typeof indexed === "boolean" ? indexed : undefined,
    stateAge: numberAt(kept, "stateAge"),
    stateAlone: numberAt(kept, "stateAlone"),
    stateTogether: numberAt(kept, "stateTogether"),
  };
}

export function statePensionIn(imported: Imported, together: boolean): number | undefined {
  return together ? imported.stateTogether : imported.stateAlone;
}

function isOwnFund(provider: Provider, person: JsonObject): boolean {
  const fund = fundIn(provider.name);
  return fund !== undefined && fund.preset === textAt(person, "scheme.preset");
}

export function canConvert(provider: Provider, person: JsonObject): boolean {
  return isMemberOfFund(person) && provider.rights.some(({ until_age }) => !until_age);
}

/** A pot stands for the pension of the own fund or, without one, for any invested pension. */
export function roleOf(provider: Provider, { person, together, today }: Owner): Role {
  if (provider.only_alone && together) return "leftOut";
  if (provider.role === "converts") return canConvert(provider, person) ? "converts" : "pension";
  if (provider.role) return provider.role;
  const hasPot = (numberAt(person, "pot") ?? 0) > 0;
  if (isOwnFund(provider, person) && canConvert(provider, person))
    return hasPot && usualConversion(person, today).date === today ? "leftOut" : "converts";
  return hasPot && provider.is_contribution && !isMemberOfFund(person) ? "leftOut" : "pension";
}

export function rightsIn(imported: Imported, owner: Owner): JsonObject[] {
  const { person, today } = owner;
  return imported.providers.flatMap((provider) => {
    const role = roleOf(provider, owner);
    const isElsewhere = isMemberOfFund(person) && !isOwnFund(provider, person);
    return (role === "leftOut" ? [] : provider.rights).map((right) => ({
      ...right,
      ...(imported.indexed !== undefined && { indexed: imported.indexed }),
      ...(role === "converts" && !right.until_age
        ? { conversion: usualConversion(person, today) }
        : isElsewhere && { fund: "other" }),
    }));
  });
}
