import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberAt, rowsAt, textAt } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { addMonths } from "../../../format/months";
import { t } from "../../../i18n";
import { CheckField, Fold, SelectField } from "../../../ui/fields";
import { MonthField } from "../../../ui/MonthField";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { WEATHERS, type Weather } from "../answers/figures";
import { rangeOf } from "../store/fields";
import { FUNDS, fundOf, isMember } from "../store/funds";
import { scenario, setField, setFields, today } from "../store/plan-store";
import { moneySpec } from "./PlanField";

export function FundChoice({ person }: { person: string }): VNode {
  const words = t().fund;
  const scheme = `${person}.scheme`;
  const contract = textAt(scenario.value, `${scheme}.contract`);
  const choose = (choice: string): void => {
    const isFund = FUNDS.some(({ preset }) => preset === choice);
    setFields({
      [`${scheme}.preset`]: isFund ? choice : undefined,
      [`${scheme}.assumed`]: undefined,
      [`${scheme}.contract`]: isFund || choice === "individual" ? undefined : choice,
    });
  };
  return (
    <SelectField
      path={`${scheme}.preset`}
      {...words.where}
      value={fundOf(scenario.value, person)?.preset ?? contract ?? "individual"}
      options={[
        ["individual", words.individual],
        ...FUNDS.map(({ preset, name }): [string, string] => [preset, name]),
        ["solidarity", words.otherFund],
        ["third_pillar", words.thirdPillar],
      ]}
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
  if (date === undefined && !isMember(scenario.value, person)) return null;
  const fund = fundOf(scenario.value, person);
  const uplift = numberAt(row, "conversion.uplift") ?? 0;
  const usual = {
    date: fund && fund.converts_on > today.value ? fund.converts_on : today.value,
    uplift: fund?.uplift ?? 0,
  };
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
    <Fold title={words.potsTitle}>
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
    <Fold title={words.statementTitle}>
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
