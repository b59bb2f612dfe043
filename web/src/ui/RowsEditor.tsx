import type { ComponentChildren, VNode } from "preact";
import type { JsonObject } from "../engine/types";
import { t } from "../i18n";
import { formGeneration } from "./form-state";
import { Icon } from "./Icon";

interface Props {
  label: string;
  hint?: string;
  rows: JsonObject[];
  least?: number;
  most: number;
  addLabel?: string;
  /** Left out, rows are added elsewhere. */
  newRow?(): JsonObject;
  onChange(rows: JsonObject[]): void;
  children(row: JsonObject, change: (row: JsonObject) => void, index: number): ComponentChildren;
}

/** More rows scroll. */
const MOST_IN_SIGHT = 8;

/** A list whose rows can be edited, added and removed. */
export function RowsEditor(props: Props): VNode {
  const { rows, newRow, onChange } = props;
  function remove(index: number): void {
    formGeneration.value += 1;
    onChange(rows.filter((_, i) => i !== index));
  }
  return (
    <fieldset class="rows">
      <legend>{props.label}</legend>
      {props.hint && <p class="hint">{props.hint}</p>}
      <div class={rows.length > MOST_IN_SIGHT ? "many-rows" : undefined}>
        {rows.map((row, index) => (
          <fieldset key={index} class="row" aria-label={t().field.row(index + 1)}>
            <div class="row-fields">
              {props.children(row, (changed) => onChange(rows.with(index, changed)), index)}
            </div>
            <button
              type="button"
              class="quiet"
              aria-label={t().field.removeRow(index + 1)}
              disabled={rows.length <= (props.least ?? 0)}
              onClick={() => remove(index)}
            >
              <Icon name="close" />
            </button>
          </fieldset>
        ))}
      </div>
      {newRow && rows.length < props.most && (
        <button type="button" onClick={() => onChange([...rows, newRow()])}>
          {props.addLabel ?? t().field.addRow}
        </button>
      )}
    </fieldset>
  );
}
