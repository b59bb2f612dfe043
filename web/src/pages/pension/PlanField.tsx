import type { VNode } from "preact";
import { numberAt, rowsAt, valueAt } from "../../engine/scenario";
import { currencySign } from "../../format/numbers";
import { t } from "../../i18n";
import { SelectField } from "../../ui/fields";
import { NumberField, type NumberSpec } from "../../ui/NumberField";
import { RowsEditor } from "../../ui/RowsEditor";
import { scenario, setField } from "./plan-store";

export type Words = { label: string; hint?: string };

export function moneySpec(max = 1e9): Pick<NumberSpec, "kind" | "unit" | "min" | "max"> {
  return { kind: "money", unit: currencySign(), min: 0, max };
}

/** A number of the person's scenario. `fallback` shows while the scenario leaves it out. */
export function PlanField(props: NumberSpec & { path: string; fallback?: number }): VNode {
  return (
    <NumberField
      {...props}
      value={numberAt(scenario.value, props.path) ?? props.fallback}
      onChange={(value) => setField(props.path, value)}
    />
  );
}

export function PlanChoice(
  props: Words & { path: string; options: Record<string, string> },
): VNode {
  return (
    <SelectField
      {...props}
      options={Object.entries(props.options)}
      value={String(valueAt(scenario.value, props.path))}
      onChange={(value) => setField(props.path, value)}
    />
  );
}

interface StepsProps extends Words {
  path: string;
  min: number;
  max: number;
  /** The value while the scenario leaves it out. */
  fallback: number;
  slider?: NumberSpec["slider"];
}

/** A percentage that is one number, or steps by age. */
export function PlanSteps(props: StepsProps): VNode {
  const { path, label, hint, min, max } = props;
  const rows = rowsAt(scenario.value, path);
  if (rows.length === 0) return <PlanField {...props} kind="percent" />;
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

/** Turns one number into steps by age. */
export function VaryByAge(props: { path: string; fallback: number; label: string }): VNode | null {
  if (rowsAt(scenario.value, props.path).length > 0) return null;
  const value = numberAt(scenario.value, props.path) ?? props.fallback;
  const age = Math.round(numberAt(scenario.value, "person.age") ?? 25);
  const steps = [age, age + 5].map((from) => ({ age: from, value }));
  return (
    <button type="button" class="link" onClick={() => setField(props.path, steps)}>
      {props.label}
    </button>
  );
}
