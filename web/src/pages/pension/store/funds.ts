import funds from "../../../../../wasm/generated/funds.json" with { type: "json" };
import { textAt } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";

export const FUNDS = funds;
export type Fund = (typeof FUNDS)[number];

/** What stands in a fund's full name, as an overview gives it. */
const IN_NAME: Record<string, RegExp> = {
  abp: /\babp\b/i,
  bpfbouw: /bpf ?bouw|bouwnijverheid/i,
  detailhandel: /detailhandel/i,
  horeca: /horeca/i,
  pfzw: /pfzw|zorg (en|&) welzijn/i,
  pme: /\bpme\b|metalektro/i,
  pmt: /\bpmt\b|metaal (en|&) techniek/i,
  vervoer: /pensioenfonds vervoer|beroepsvervoer/i,
};

export function fundIn(providerName: string): Fund | undefined {
  return FUNDS.find(({ preset }) => IN_NAME[preset]?.test(providerName));
}

export function fundOf(person: unknown): Fund | undefined {
  return FUNDS.find(({ preset }) => preset === textAt(person, "scheme.preset"));
}

/** Whether a fund invests the person's main pot and sets its payout. */
export function isMemberOfFund(person: unknown): boolean {
  const contract = textAt(person, "scheme.contract");
  return contract === undefined ? fundOf(person) !== undefined : contract === "solidarity";
}

/** A fund's preset, or a kind of contract. */
export function schemeOf(person: unknown): string | undefined {
  return fundOf(person)?.preset ?? textAt(person, "scheme.contract");
}

/** A person's fields for such a choice. */
export function schemeFields(choice: string | undefined): JsonObject {
  const isFund = FUNDS.some(({ preset }) => preset === choice);
  return {
    "scheme.preset": isFund ? choice : undefined,
    "scheme.assumed": undefined,
    "scheme.contract": isFund ? undefined : choice,
  };
}

/** What a fund added in the past is in today's amounts already. */
export function usualConversion(person: unknown, today: string): { date: string; uplift: number } {
  const fund = fundOf(person);
  return fund && fund.converts_on > today
    ? { date: fund.converts_on, uplift: fund.uplift }
    : { date: today, uplift: 0 };
}
