import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberAt, objectAt, rowsAt, textAt, valueAt, withValues } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { addMonths } from "../../../format/months";
import { t } from "../../../i18n";
import { CheckField, Fold, SelectField } from "../../../ui/fields";
import { MonthField } from "../../../ui/MonthField";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { WEATHERS, type Weather } from "../answers/figures";
import type { Country } from "../store/countries";
import { rangeOf } from "../store/fields";
import { FUNDS, isMemberOfFund, schemeFields, schemeOf, usualConversion } from "../store/funds";
import { scenario, setField, today } from "../store/plan-store";
import { moneySpec } from "./PlanField";

export function schemeOptions(country: Country): [name: string, label: string][] {
  const words = t().fund;
  const dutch: [string, string][] = [
    ...FUNDS.map(({ preset, name }): [string, string] => [preset, name]),
    ["solidarity", words.otherFund],
    ["third_pillar", words.thirdPillar],
  ];
  return [["individual", words.individual], ...(country === "nl" ? dutch : [])];
}

export function FundChoice({ person }: { person: string }): VNode {
  const choose = (choice: string): void =>
    setField(person, withValues(objectAt(scenario.value, person), schemeFields(choice)));
  return (
    <SelectField
      path={`${person}.scheme.preset`}
      {...t().fund.where}
      value={schemeOf(valueAt(scenario.value, person)) ?? "individual"}
      options={schemeOptions("nl")}
      onChange={choose}
    />
  );
}

interface ConversionProps {
  person: string;
  path: string;
  row: JsonObject;
  change(row: JsonObject): void;
}

/** The fields of an earned pension that becomes capital. */
export function RightConversion({ person, path, row, change }: ConversionProps): VNode | null {
  const words = t().fund;
  const date = textAt(row, "conversion.date");
  const member = valueAt(scenario.value, person);
  if (date === undefined && (!isMemberOfFund(member) || row.until_age)) return null;
  const uplift = numberAt(row, "conversion.uplift") ?? 0;
  const usual = usualConversion(member, today.value);
  return (
    <>
      <CheckField
        label={words.converts}
        checked={date !== undefined}
        onChange={(converts) => change({ ...row, conversion: converts ? usual : undefined })}
      />
      {date !== undefined && (
        <>
          <MonthField
            path={`${path}.conversion.date`}
            label={words.convertsOn}
            min={addMonths(today.value, -120)}
            max={addMonths(today.value, 120)}
            value={date}
            onChange={(month) => change({ ...row, conversion: { date: month, uplift } })}
          />
          <NumberField
            label={words.uplift}
            kind="percent"
            {...rangeOf(`${person}.rights[].conversion.uplift`)}
            value={uplift}
            onChange={(share) => change({ ...row, conversion: { date, uplift: share } })}
          />
        </>
      )}
    </>
  );
}

export function OtherPots({ person, fee }: { person: string; fee: number | undefined }): VNode {
  const words = t().fund;
  const path = `${person}.other_pots`;
  return (
    <Fold onDemand title={words.potsTitle}>
      <RowsEditor
        {...words.pots}
        addLabel={words.addPot}
        rows={rowsAt(scenario.value, path)}
        most={rangeOf(path).max}
        newRow={() => ({ amount: 0 })}
        onChange={(rows) => setField(path, rows)}
      >
        {(row, change) => (
          <>
            <NumberField
              label={words.potAmount}
              {...rangeOf(`${path}[].amount`)}
              {...moneySpec()}
              value={numberAt(row, "amount")}
              onChange={(amount) => change({ ...row, amount })}
            />
            <NumberField
              label={t().settings.fee.label}
              {...rangeOf(`${path}[].fee`)}
              kind="percent"
              placeholder={t().inputs.usual}
              assumed={fee}
              value={numberAt(row, "fee")}
              onChange={(own) => change({ ...row, fee: own })}
            />
          </>
        )}
      </RowsEditor>
    </Fold>
  );
}

/** The three amounts count only together, so they wait here until all are in, and in order. */
export function StatementFields({ person }: { person: string }): VNode {
  const words = t().fund;
  const path = `${person}.statement`;
  const [typed, setTyped] = useState<Partial<Record<Weather, number>>>();
  const amountIn = (weather: Weather): number | undefined =>
    typed ? typed[weather] : numberAt(scenario.value, `${path}.${weather}`);
  const change = (weather: Weather, amount: number | undefined): void => {
    const [bad, expected, good] = WEATHERS.map((each) =>
      each === weather ? amount : amountIn(each),
    );
    const isWhole =
      bad !== undefined &&
      expected !== undefined &&
      good !== undefined &&
      bad <= expected &&
      expected <= good;
    setTyped(isWhole ? undefined : { bad, expected, good });
    setField(path, isWhole ? { bad, expected, good } : undefined);
  };
  return (
    <Fold onDemand title={words.statementTitle}>
      <p class="hint">{words.statementHint}</p>
      {WEATHERS.map((weather) => (
        <NumberField
          key={weather}
          label={words.onStatement(t().weather[weather])}
          {...rangeOf(`${path}.${weather}`)}
          {...moneySpec()}
          placeholder="–"
          value={amountIn(weather)}
          onChange={(amount) => change(weather, amount)}
        />
      ))}
    </Fold>
  );
}
