import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { numberAt, rowsAt, textAt } from "../../../engine/scenario";
import { addMonths, monthsBetween } from "../../../format/months";
import { currencySign } from "../../../format/numbers";
import { t } from "../../../i18n";
import { SelectField } from "../../../ui/fields";
import { NumberField, type NumberSpec } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { currencyOf } from "../store/countries";
import { choiceIn, numberIn, rangeOf } from "../store/fields";
import { examples, isExample, scenario, setField, today } from "../store/plan-store";

export type Words = { label: string; hint?: string };

/** The core gives the limits, which `min` and `max` may narrow. */
type FieldProps = Omit<NumberSpec, "min" | "max"> & { path: string; min?: number; max?: number };

export function moneySpec(
  currency = currencyOf(scenario.value),
): Pick<NumberSpec, "kind" | "unit"> {
  return { kind: "money", unit: currencySign(currency) };
}

/** The months of birth of someone who is 18 to 100 in a given month. */
export function birthRange(month: string): { min: string; max: string } {
  return { min: addMonths(month, 1 - 12 * 101), max: addMonths(month, -12 * 18) };
}

/** While all is an example, one badge on the form says so. */
export function badgeOf(path: string): string | undefined {
  return examples.value.includes(path) && !isExample.value ? t().inputs.example : undefined;
}

/** A number of the scenario. While the scenario leaves it out, `fallback` or the default shows. */
export function PlanField(props: FieldProps & { fallback?: number }): VNode {
  const range = rangeOf(props.path);
  const given = numberAt(scenario.value, props.path) ?? props.fallback;
  const field = {
    ...props,
    whole: range.whole,
    min: props.min ?? range.min,
    max: props.max ?? range.max,
    badge: badgeOf(props.path),
    value: props.placeholder ? given : (given ?? numberIn(scenario.value, props.path)),
  };
  // Another field's slider does not draw this one again.
  return useMemo(
    () => <NumberField {...field} onChange={(value) => setField(field.path, value)} />,
    [JSON.stringify(field)],
  );
}

/** A number that the rules fill in if the field is empty. */
export function AssumedField(props: FieldProps): VNode {
  return <PlanField placeholder={t().inputs.usual} {...props} />;
}

export function PlanChoice(
  props: Words & { path: string; options: Record<string, string> },
): VNode {
  return (
    <SelectField
      {...props}
      badge={badgeOf(props.path)}
      options={Object.entries(props.options)}
      value={choiceIn(scenario.value, props.path)}
      onChange={(value) => setField(props.path, value)}
    />
  );
}

interface StepsProps extends Words {
  path: string;
  max?: number;
  assumed: number | undefined;
}

/** A percentage that is one number, or steps by age. */
export function PlanSteps(props: StepsProps): VNode {
  const { path, label, hint } = props;
  const range = rangeOf(path);
  const ages = rangeOf(`${path}[].age`);
  const rows = rowsAt(scenario.value, path);
  if (rows.length === 0) return <AssumedField {...props} kind="percent" />;
  const last = rows.at(-1);
  return (
    <RowsEditor
      label={label}
      hint={hint}
      rows={rows}
      least={1}
      most={ages.max + 1}
      newRow={() => ({ age: Math.min(Number(last?.age) + 5, ages.max), value: last?.value })}
      onChange={(next) => setField(path, next.length === 1 ? next[0]?.value : next)}
    >
      {(row, change, index) => (
        <>
          <NumberField
            label={t().field.fromAge}
            path={`${path}[${index}].age`}
            {...ages}
            value={numberAt(row, "age")}
            onChange={(age) => change({ ...row, age })}
          />
          <NumberField
            label={t().field.percentage}
            kind="percent"
            min={range.min}
            max={props.max ?? range.max}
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
