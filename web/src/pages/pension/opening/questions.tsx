import type { VNode } from "preact";
import { entriesOf } from "../../../engine/entries";
import { rowsAt, textAt } from "../../../engine/scenario";
import { thisMonth } from "../../../format/months";
import { moneyIn, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { SelectField, Toggle } from "../../../ui/fields";
import { MonthField } from "../../../ui/MonthField";
import { Notice } from "../../../ui/Notice";
import { NumberField } from "../../../ui/NumberField";
import { looksMonthly } from "../inputs/monthly-wage";
import { birthRange, moneySpec } from "../inputs/PlanField";
import { ImportOverview } from "../overview/ImportOverview";
import { type Country, currencyOf } from "../store/countries";
import { rangeOf } from "../store/fields";
import { inCountry } from "../words";
import { ageOf, allowanceOf, type PersonDraft, yearlyIncome } from "./draft";

interface Props {
  person: PersonDraft;
  country: Country;
  change(values: Partial<PersonDraft>): void;
}

function currencyIn(country: Country): string {
  return currencyOf({ preset: country });
}

export function OptionalAmount(props: {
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

export function Work({ person, country, change }: Props): VNode {
  const words = t().opening;
  const { situation, period, income = 0 } = person;
  const amount = (value: number): string => moneyIn(currencyIn(country), value);
  const allowance = allowanceOf(person, country);
  const isRetired = situation === "retired";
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
          ? { label: words.stoppedAt, max: ageOf(person) }
          : {
              label: words.stopAt,
              hint: inCountry(country).stopHint,
              placeholder: words.optional,
            })}
        value={person.stopAge}
        onChange={(stopAge) => change({ stopAge })}
      />
    </>
  );
}

export function BuiltUp({
  person,
  country,
  change,
  together,
}: Props & { together: boolean }): VNode {
  const words = t().opening;
  return (
    <>
      {country === "nl" && (
        <ImportOverview
          person={{ born: person.born, pot: person.pot }}
          together={together}
          onImport={({ pot: _, ...imported }) =>
            change({ imported, born: textAt(imported, "born") })
          }
        />
      )}
      {person.imported && (
        <Notice>{words.imported(rowsAt(person.imported, "rights").length)}</Notice>
      )}
      {person.situation !== "retired" && (
        <>
          <OptionalAmount
            {...words.pot}
            country={country}
            value={person.pot}
            onChange={(pot) => change({ pot })}
          />
          {!person.imported && (
            <OptionalAmount
              {...words.earnedPension}
              country={country}
              value={person.earnedPension}
              onChange={(earnedPension) => change({ earnedPension })}
            />
          )}
        </>
      )}
    </>
  );
}
