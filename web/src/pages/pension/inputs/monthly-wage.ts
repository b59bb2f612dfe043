import { type Country, ruleOf } from "../store/countries";

/** Few people earn less in a year, and few more in a month. */
const LEAST_YEARLY_WAGE = 12_000;

export function looksMonthly(wage: number): boolean {
  return wage >= 100 && wage < LEAST_YEARLY_WAGE;
}

/** An employee's monthly wage leaves out the holiday allowance, where the country has one. */
export function holidayAllowance(country: Country): number {
  return ruleOf(country, "usual.holiday_allowance") ?? 0;
}

export function perYear(monthlyAmount: number, allowance = 0): number {
  return Math.round(12 * monthlyAmount * (1 + allowance));
}
