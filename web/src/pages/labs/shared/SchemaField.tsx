import type { VNode } from "preact";
import { isObject, objectAt, rowsAt, valueAt, withValue } from "../../../engine/scenario";
import type { Json, JsonObject } from "../../../engine/types";
import { CheckField, SelectField } from "../../../ui/fields";
import { NumberField, type NumberSpec } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { plainName, translated, words } from "../words";
import { explainInLab } from "../words/warnings";
import { JsonField } from "./JsonField";
import { applicableFields, type Schema, starterFor } from "./schema";

interface Props {
  schema: Schema;
  path: string;
  value: Json | undefined;
  slider?: NumberSpec["slider"];
  assumed?: number;
  /** Its name in the equations. */
  symbol?: string;
  /** Leaves out the explanation. */
  brief?: boolean;
  /** Gets this field's path, or that of a field inside it. */
  onChange(path: string, value: Json | undefined): void;
}

const NONE = "none";

function wordsOf({ schema, brief }: Props): { label: string; hint?: string } {
  return {
    label: translated(schema.title),
    hint: brief ? undefined : translated(schema.description),
  };
}

function NumberInput(props: Props): VNode {
  const { schema, path, value, onChange } = props;
  const range = schema.anyOf?.[0] ?? schema;
  return (
    <NumberField
      {...wordsOf(props)}
      path={path}
      kind={schema["x-unit"]?.startsWith("fraction") ? "percent" : "plain"}
      min={range.minimum ?? 0}
      max={range.maximum ?? 0}
      whole={range.type === "integer"}
      slider={props.slider}
      badge={props.symbol}
      assumed={props.assumed && Number(props.assumed.toPrecision(3))}
      explain={explainInLab}
      placeholder={schema["x-optional"] ? words("not set", "leeg") : undefined}
      value={typeof value === "number" ? value : undefined}
      onChange={(next) => onChange(path, next)}
    />
  );
}

function Rows(props: Props & { list: Schema }): VNode {
  const { list, path, value, onChange } = props;
  const rows = rowsAt({ value }, "value");
  const item = list.items ?? {};
  const last = rows.at(-1);
  const newRow = (): JsonObject =>
    typeof last?.age === "number"
      ? { ...last, age: Math.min(last.age + 5, 120) }
      : (last ?? objectAt(starterFor(item), ""));
  return (
    <RowsEditor
      {...wordsOf(props)}
      rows={rows}
      least={props.schema["x-optional"] ? 0 : list.minItems}
      most={list.maxItems ?? 0}
      newRow={newRow}
      onChange={(next) => onChange(path, next.length < (list.minItems ?? 0) ? undefined : next)}
    >
      {(row, change, index) =>
        applicableFields(item, row).map(([key, field]) => (
          <SchemaField
            key={key}
            brief
            schema={field}
            path={`${path}[${index}].${key}`}
            value={row[key]}
            onChange={(_, next) => change(withValue(row, key, next))}
          />
        ))
      }
    </RowsEditor>
  );
}

function NumberOrRows(props: Props): VNode {
  const { path, value, onChange } = props;
  const isTable = Array.isArray(value);
  const toggled = isTable ? valueAt(value[0], "value") : [{ age: 25, value: value ?? 0 }];
  return (
    <div>
      {isTable ? (
        <Rows {...props} list={props.schema.anyOf?.[1] ?? {}} />
      ) : (
        <NumberInput {...props} />
      )}
      <button type="button" class="link" onClick={() => onChange(path, toggled)}>
        {isTable
          ? words("Use one number", "Gebruik één getal")
          : words("Vary by age", "Laat verschillen per leeftijd")}
      </button>
    </div>
  );
}

/** An optional group whose first choice decides its other fields, such as the plan. */
function Variant(props: Props): VNode {
  const { schema, path, value, onChange } = props;
  const selector = schema["x-selector"] ?? "";
  const choices = schema.properties?.[selector]?.enum ?? [];

  function choose(choice: string): void {
    const fields = applicableFields(schema, { [selector]: choice }).filter(
      ([key, field]) => key !== selector && !field["x-optional"],
    );
    const starters = Object.fromEntries(fields.map(([key, field]) => [key, starterFor(field)]));
    onChange(path, choice === NONE ? undefined : { [selector]: choice, ...starters });
  }

  return (
    <>
      <SelectField
        {...wordsOf(props)}
        value={String(valueAt(value, selector) ?? NONE)}
        options={[NONE, ...choices].map((choice) => [choice, plainName(choice)])}
        onChange={choose}
      />
      {isObject(value) && <Group {...props} omit={(inner) => inner === `${path}.${selector}`} />}
    </>
  );
}

export function Group(props: Props & { omit?(path: string): boolean }): VNode {
  const { schema, path, value, onChange, omit } = props;
  return (
    <>
      {applicableFields(schema, value)
        .filter(([key]) => !omit?.(`${path}.${key}`))
        .map(([key, field]) => (
          <SchemaField
            key={key}
            schema={field}
            path={`${path}.${key}`}
            value={valueAt(value, key)}
            onChange={onChange}
          />
        ))}
    </>
  );
}

/** The input for any field that the core declares. */
export function SchemaField(given: Props): VNode {
  const props = { ...given, value: given.value ?? given.schema.default };
  const { schema, path, value, onChange } = props;
  if (schema.anyOf) return <NumberOrRows {...props} />;
  if (schema.enum) {
    return (
      <SelectField
        {...wordsOf(props)}
        value={String(value)}
        options={schema.enum.map((choice) => [choice, plainName(choice)])}
        onChange={(choice) => onChange(path, choice)}
      />
    );
  }
  if (schema.type === "boolean") {
    return (
      <CheckField
        {...wordsOf(props)}
        checked={value === true}
        onChange={(on) => onChange(path, on)}
      />
    );
  }
  if (schema.type === "number" || schema.type === "integer") return <NumberInput {...props} />;
  if (schema.items?.properties) return <Rows {...props} list={schema} />;
  if (schema["x-selector"] && schema["x-optional"]) return <Variant {...props} />;
  if (schema.properties && !schema["x-optional"]) return <Group {...props} />;
  return (
    <JsonField
      {...wordsOf(props)}
      path={path}
      value={value}
      onChange={(next) => onChange(path, next)}
    />
  );
}
