import type { VNode } from "preact";
import { entriesOf } from "../../../engine/entries";
import { numberAt, textAt } from "../../../engine/scenario";
import { addMonths, thisMonth } from "../../../format/months";
import { moneyIn, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { CheckField, SelectField, Toggle } from "../../../ui/fields";
import { MonthField } from "../../../ui/MonthField";
import { Notice } from "../../../ui/Notice";
import { NumberField } from "../../../ui/NumberField";
import { schemeOptions } from "../inputs/FundSettings";
import { looksMonthly } from "../inputs/monthly-wage";
import { birthRange, moneySpec } from "../inputs/PlanField";
import type { ImportProps } from "../overview/Confirmation";
import { ImportOverview } from "../overview/ImportOverview";
import { type Country, currencyOf, ruleOf } from "../store/countries";
import { rangeOf } from "../store/fields";
import { ageIn } from "../store/plan";
import { inCountry } from "../words";
import {
  allowanceOf,
  asksContribution,
  type Draft,
  FULL_WEEK,
  type PersonDraft,
  schemeIn,
  yearlyIncome,
} from "./draft";

interface Props {
  person: PersonDraft;
  country: Country;
  change(values: Partial<PersonDraft>): void;
}

function currencyIn(country: Country): string {
  return currencyOf({ preset: country });
}

function OptionalAmount(props: {
  label: string;
  hint?: string;
  country: Country;
  perMonth?: boolean;
  value: number | undefined;
  onChange(value: number | undefined): void;
}): VNode {
  return (
    <NumberField
      {...props}
      {...moneySpec(currencyIn(props.country))}
      {...rangeOf("people[].wage")}
      placeholder="0"
    />
  );
}

export function Born({ person, change }: Props): VNode {
  return (
    <MonthField
      label={t().inputs.born}
      hint={t().opening.bornHint}
      {...birthRange(thisMonth())}
      value={person.born}
      onChange={(born) => change({ born })}
    />
  );
}

function Employment({ person, country, change }: Props): VNode {
  const words = t().opening;
  const hours = { min: 1, max: 80 };
  return (
    <>
      <NumberField
        label={words.hours}
        {...hours}
        placeholder={words.fullTime}
        value={person.hours}
        onChange={(typed) => change({ hours: typed })}
      />
      {person.hours !== undefined && (
        <NumberField
          label={words.fullWeek}
          {...hours}
          assumed={FULL_WEEK[country]}
          value={person.fullWeek}
          onChange={(fullWeek) => change({ fullWeek })}
        />
      )}
      <SelectField
        label={t().fund.where.label}
        value={schemeIn(person, country)}
        options={[
          ["unknown", t().plan.names.unknown],
          ...schemeOptions(country).filter(([name]) => name !== "third_pillar"),
          ["nowhere", words.nowhere],
        ]}
        onChange={(scheme) => change({ scheme })}
      />
      {asksContribution(person, country) && (
        <NumberField
          {...words.contribution}
          kind="percent"
          min={0}
          max={ruleOf(country, "limits.contribution_rate") ?? 1}
          placeholder={words.optional}
          value={person.contribution}
          onChange={(contribution) => change({ contribution })}
        />
      )}
    </>
  );
}

export function Work({ person, country, change }: Props): VNode {
  const words = t().opening;
  const { situation, period, income = 0 } = person;
  const amount = (value: number): string => moneyIn(currencyIn(country), value);
  const allowance = allowanceOf(person, country);
  const isRetired = situation === "retired";
  const age = ageIn(thisMonth(), person);
  const inYear = words.inYear(
    amount(yearlyIncome(person, country)),
    allowance > 0 ? percent(allowance) : undefined,
  );
  return (
    <>
      <Toggle
        label={words.situation}
        value={situation}
        options={entriesOf(words.situations)}
        onChange={(chosen) => change({ situation: chosen, stopAge: undefined })}
      />
      <OptionalAmount
        label={words.income[situation](words.periods[period])}
        hint={[isRetired && inCountry(country).without, income > 0 && period === "month" && inYear]
          .filter(Boolean)
          .join(" ")}
        country={country}
        value={person.income}
        onChange={(value) => change({ income: value })}
      />
      <Toggle
        label={words.period}
        value={period}
        options={[
          ["month", words.periods.month],
          ["year", words.periods.year],
        ]}
        onChange={(chosen) => change({ period: chosen })}
      />
      {period === "year" && !isRetired && looksMonthly(income) && (
        <Notice>
          {t().inputs.isMonth(amount(income))} {words.chooseMonth}
        </Notice>
      )}
      {period === "month" && income >= 20_000 && <Notice>{words.isYear(amount(income))}</Notice>}
      {situation === "employed" && <Employment person={person} country={country} change={change} />}
      {situation === "selfEmployed" && (
        <OptionalAmount
          {...words.paysIn}
          country={country}
          perMonth
          value={person.paysIn}
          onChange={(paysIn) => change({ paysIn })}
        />
      )}
      {isRetired && (
        <SelectField
          label={words.payout}
          value={person.payout}
          options={Object.entries(t().settings.payouts)}
          onChange={(payout) => change({ payout })}
        />
      )}
      <NumberField
        key={situation}
        kind="age"
        {...rangeOf("people[].retirement_age")}
        {...(isRetired
          ? { label: words.stoppedAt, max: age }
          : {
              label: words.stopAt,
              hint:
                (person.stopAge ?? Infinity) <= age ? words.stopsNow : inCountry(country).stopHint,
              min: Math.floor(age),
              placeholder: words.optional,
            })}
        value={person.stopAge}
        onChange={(stopAge) => change({ stopAge })}
      />
    </>
  );
}

function Earned({ person, country, change, together }: Props & { together: boolean }): VNode {
  const words = t().opening;
  const { earned } = person;
  const set = (values: PersonDraft["earned"]): void => change({ earned: { ...earned, ...values } });
  return (
    <>
      <OptionalAmount
        {...words.earnedPension}
        country={country}
        value={numberAt(earned, "amount")}
        onChange={(amount) => set({ amount })}
      />
      {!!earned.amount && (
        <>
          <NumberField
            label={words.earnedFrom}
            kind="age"
            {...rangeOf("people[].rights[].from_age")}
            hint={inCountry(country).stopHint}
            placeholder={words.optional}
            value={numberAt(earned, "from_age")}
            onChange={(age) => set({ from_age: age })}
          />
          {together && (
            <OptionalAmount
              {...words.forPartner}
              country={country}
              value={numberAt(earned, "partner_pension")}
              onChange={(amount) => set({ partner_pension: amount })}
            />
          )}
          {asksContribution(person, country) && (
            <CheckField
              label={t().settings.rights.indexed}
              checked={earned.indexed !== false}
              onChange={(indexed) => set({ indexed })}
            />
          )}
        </>
      )}
    </>
  );
}

/** Each amount that is filled in brings a field for one more. */
function OtherPots({ person: { otherPots }, country, change }: Props): VNode {
  const words = t().opening;
  const hasRoom = otherPots.length < rangeOf("people[].other_pots").max;
  const pots = hasRoom && otherPots.at(-1)?.amount !== 0 ? [...otherPots, {}] : otherPots;
  return (
    <>
      {pots.map((pot, i) => (
        <OptionalAmount
          key={i}
          {...(i === 0 ? words.otherPot : { label: words.furtherPot(i + 1) })}
          country={country}
          value={numberAt(pot, "amount") || undefined}
          onChange={(amount = 0) =>
            change({ otherPots: otherPots.toSpliced(i, 1, { ...pot, amount }) })
          }
        />
      ))}
    </>
  );
}

export function BuiltUp(
  props: Props & Pick<ImportProps, "plan" | "index"> & { together: boolean },
): VNode {
  const words = t().opening;
  const { person, country, change } = props;
  return (
    <>
      {country === "nl" && (
        <ImportOverview {...props} isSettled onImport={({ overview }) => change({ overview })} />
      )}
      {person.overview && <Notice>{words.imported(person.overview.providers.length)}</Notice>}
      {person.situation !== "retired" && (
        <>
          <OptionalAmount
            {...words.pot}
            country={country}
            value={person.pot}
            onChange={(pot) => change({ pot })}
          />
          {(!person.overview || !!person.earned.amount) && <Earned {...props} />}
          {(!person.overview || person.otherPots.length > 0) && <OtherPots {...props} />}
        </>
      )}
    </>
  );
}

export function SavingsAndHome(props: {
  draft: Draft;
  change(values: Partial<Draft>): void;
}): VNode {
  const words = t().opening;
  const { costs } = t().settings;
  const { change } = props;
  const { country, savings, rent, mortgage } = props.draft;
  return (
    <>
      <OptionalAmount
        {...words.savings}
        country={country}
        value={savings}
        onChange={(amount) => change({ savings: amount })}
      />
      {country === "nl" && (
        <OptionalAmount
          {...words.rent}
          country={country}
          perMonth
          value={rent}
          onChange={(amount) => change({ rent: amount })}
        />
      )}
      <OptionalAmount
        label={String(mortgage.name || costs.mortgage)}
        country={country}
        perMonth
        value={numberAt(mortgage, "amount")}
        onChange={(amount) => change({ mortgage: { name: costs.mortgage, ...mortgage, amount } })}
      />
      {!!mortgage.amount && (
        <MonthField
          label={costs.until}
          hint={words.mortgageEnds}
          min={addMonths(textAt(mortgage, "from") ?? thisMonth(), 1)}
          max={addMonths(thisMonth(), 1200)}
          value={textAt(mortgage, "until")}
          onChange={(until) => change({ mortgage: { ...mortgage, until } })}
        />
      )}
    </>
  );
}
