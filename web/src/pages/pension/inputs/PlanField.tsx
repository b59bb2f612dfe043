import type { VNode } from "preact";
import { numberAt, rowsAt, textAt } from "../../../engine/scenario";
import { addMonths, monthsBetween } from "../../../format/months";
import { currencySign } from "../../../format/numbers";
import { t } from "../../../i18n";
import { SelectField } from "../../../ui/fields";
import { NumberField, type NumberSpec } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { currencyOf } from "../store/countries";
import { examples, isExample, scenario, setField, today } from "../store/plan-store";

export type Words = { label: string; hint?: string };

export const AGE = { kind: "age", min: 18, max: 100 } as const;

export function moneySpec(
  currency = currencyOf(scenario.value),
): Pick<NumberSpec, "kind" | "unit" | "min" | "max"> {
  return { kind: "money", unit: currencySign(currency), min: 0, max: 1.2e9 };
}

/** The months of birth of someone who is 18 to 100 in a given month. */
export function birthRange(month: string): { min: string; max: string } {
  return { min: addMonths(month, 1 - 12 * 101), max: addMonths(month, -12 * 18) };
}

/** While all is an example, one badge on the form says so. */
export function badgeOf(path: string): string | undefined {
  return examples.value.includes(path) && !isExample.value ? t().inputs.example : undefined;
}

/** A number of the scenario. `fallback` shows while the scenario leaves it out. */
export function PlanField(props: NumberSpec & { path: string; fallback?: number }): VNode {
  return (
    <NumberField
      {...props}
      badge={badgeOf(props.path)}
      value={numberAt(scenario.value, props.path) ?? props.fallback}
      onChange={(value) => setField(props.path, value)}
    />
  );
}

/** A number that the rules fill in if the field is empty. */
export function AssumedField(props: NumberSpec & { path: string }): VNode {
  return <PlanField placeholder={t().inputs.usual} {...props} />;
}

export function PlanChoice(
  props: Words & { path: string; fallback: string; options: Record<string, string> },
): VNode {
  return (
    <SelectField
      {...props}
      badge={badgeOf(props.path)}
      options={Object.entries(props.options)}
      value={textAt(scenario.value, props.path) ?? props.fallback}
      onChange={(value) => setField(props.path, value)}
    />
  );
}

interface StepsProps extends Words {
  path: string;
  min: number;
  max: number;
  assumed: number | undefined;
}

/** A percentage that is one number, or steps by age. */
export function PlanSteps(props: StepsProps): VNode {
  const { path, label, hint, min, max } = props;
  const rows = rowsAt(scenario.value, path);
  if (rows.length === 0) return <AssumedField {...props} kind="percent" />;
  const last = rows.at(-1);
  return (
    <RowsEditor
      label={label}
      hint={hint}
      rows={rows}
      least={1}
      most={121}
      newRow={() => ({ age: Math.min(Number(last?.age) + 5, 120), value: last?.value })}
      onChange={(next) => setField(path, next.length === 1 ? next[0]?.value : next)}
    >
      {(row, change, index) => (
        <>
          <NumberField
            label={t().field.fromAge}
            path={`${path}[${index}].age`}
            min={0}
            max={120}
            whole
            value={numberAt(row, "age")}
            onChange={(age) => change({ ...row, age })}
          />
          <NumberField
            label={t().field.percentage}
            kind="percent"
            min={min}
            max={max}
            value={numberAt(row, "value")}
            onChange={(value) => change({ ...row, value })}
          />
        </>
      )}
    </RowsEditor>
  );
}

/** Turns one number of a person into steps by age. */
export function VaryByAge(props: {
  person: string;
  name: string;
  assumed: number;
  label: string;
}): VNode | null {
  const path = `${props.person}.${props.name}`;
  if (rowsAt(scenario.value, path).length > 0) return null;
  const value = numberAt(scenario.value, path) ?? props.assumed;
  const born = textAt(scenario.value, `${props.person}.born`) ?? today.value;
  const age = Math.floor(monthsBetween(born, today.value) / 12);
  const steps = [age, age + 5].map((from) => ({ age: from, value }));
  return (
    <button type="button" class="link" onClick={() => setField(path, steps)}>
      {props.label}
    </button>
  );
}
