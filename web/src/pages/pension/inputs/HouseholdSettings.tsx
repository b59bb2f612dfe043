import type { VNode } from "preact";
import { CURRENCIES } from "../../../app/settings";
import { numberAt, rowsAt, textAt, valueAt } from "../../../engine/scenario";
import { addMonths } from "../../../format/months";
import { t } from "../../../i18n";
import { CheckField, Fold, SelectField } from "../../../ui/fields";
import { MonthField } from "../../../ui/MonthField";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { asCountry, COUNTRIES, type Country, currencyOf } from "../store/countries";
import { rangeOf } from "../store/fields";
import { moveTo } from "../store/household";
import { country, scenario, setField, today } from "../store/plan-store";
import { moneySpec, PlanField } from "./PlanField";

export function CountryField(props: {
  value: Country;
  hint?: string;
  onChange(country: Country): void;
}): VNode {
  const words = t().countries;
  return (
    <SelectField
      path="rules.preset"
      label={words.label}
      hint={props.hint}
      value={props.value}
      options={COUNTRIES.map((name) => [name, words.names[name]])}
      onChange={(name) => props.onChange(asCountry(name) ?? props.value)}
    />
  );
}

function OneOffs(): VNode {
  const words = t().settings.oneOffs;
  const path = "savings.one_offs";
  return (
    <RowsEditor
      label={words.label}
      hint={words.hint}
      addLabel={words.add}
      rows={rowsAt(scenario.value, path)}
      most={rangeOf(path).max}
      newRow={() => ({ date: addMonths(today.value, 60), amount: 0 })}
      onChange={(rows) => setField(path, rows)}
    >
      {(row, change, index) => (
        <>
          <MonthField
            path={`${path}[${index}].date`}
            label={words.date}
            min={today.value}
            max={addMonths(today.value, 1200)}
            value={textAt(row, "date")}
            onChange={(date) => change({ ...row, date })}
          />
          <NumberField
            label={words.amount}
            {...rangeOf(`${path}[].amount`)}
            {...moneySpec()}
            value={numberAt(row, "amount")}
            onChange={(amount) => change({ ...row, amount })}
          />
        </>
      )}
    </RowsEditor>
  );
}

function Benefits(): VNode {
  const words = t().settings;
  const claims = valueAt(scenario.value, "household.benefits") === true;
  return (
    <>
      <CheckField
        label={words.benefits}
        checked={claims}
        onChange={(does) => setField("household.benefits", does || undefined)}
      />
      {claims && <PlanField path="household.rent" {...words.rent} {...moneySpec()} perMonth />}
    </>
  );
}

export function HouseholdSettings(): VNode {
  const words = t().settings;
  const currency = currencyOf(scenario.value);
  return (
    <>
      <Fold onDemand title={words.savingsTitle}>
        <PlanField path="savings.amount" {...words.savings} {...moneySpec()} />
        <PlanField path="savings.deposit" {...words.deposit} {...moneySpec()} perMonth />
        <PlanField path="savings.stocks" {...words.savingsStocks} kind="percent" />
        <OneOffs />
      </Fold>
      {country.value === "nl" && (
        <Fold onDemand title={words.benefitsTitle}>
          <Benefits />
        </Fold>
      )}
      <Fold onDemand title={words.countryTitle}>
        <CountryField value={country.value} hint={t().countries.hint} onChange={moveTo} />
        {country.value === "none" && (
          <SelectField
            {...words.currency}
            value={currency}
            options={[...new Set([...CURRENCIES, currency])].map((code) => [code, code])}
            onChange={(code) => setField("rules.currency", code)}
          />
        )}
        <PlanField path="household.risk_aversion" {...words.caution} slider={[1, 15, 0.5]} />
      </Fold>
    </>
  );
}
