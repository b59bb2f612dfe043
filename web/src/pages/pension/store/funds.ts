import funds from "../../../../../wasm/generated/funds.json";
import { textAt } from "../../../engine/scenario";

export const FUNDS = funds;
export type Fund = (typeof FUNDS)[number];

/** `person` is such as "people[0]". */
export function fundOf(scenario: unknown, person: string): Fund | undefined {
  return FUNDS.find(({ preset }) => preset === textAt(scenario, `${person}.scheme.preset`));
}

/** Whether a fund invests the person's main pot and sets its payout. */
export function isMember(scenario: unknown, person: string): boolean {
  const contract = textAt(scenario, `${person}.scheme.contract`);
  return contract === undefined
    ? fundOf(scenario, person) !== undefined
    : contract === "solidarity";
}
