import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import { readGlidePath } from "../../../engine/data";
import { entriesOf } from "../../../engine/entries";
import type { Asset, JsonObject, PastedGlidePath } from "../../../engine/types";
import { percent } from "../../../format/numbers";
import { explain, t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { Dialog } from "../../../ui/Dialog";
import { SelectField } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";

interface Props {
  retirementAge: number;
  /** If given, the dialog asks for a name too, and starts with this one. */
  name?: string;
  onUse(plan: JsonObject, name: string): void;
  onClose(): void;
}

export function PasteDialog(props: Props): VNode {
  const { onClose } = props;
  const words = t().plan.paste;
  const { charts } = t();
  const [text, setText] = useState("");
  const [name, setName] = useState(props.name ?? "");
  const retirementAge = Math.round(props.retirementAge);
  const reading = useBatch<PastedGlidePath>();
  const [chosen, setChosen] = useState<Asset[]>([]);
  // They stay on the page while a choice is being read again, so that it keeps the focus.
  const [columns, setColumns] = useState<PastedGlidePath["columns"]>([]);
  useEffect(() => {
    if (text.trim() === "") reading.clear();
    else void reading.start([(options) => readGlidePath(text, retirementAge, chosen, options)]);
  }, [reading, text, retirementAge, chosen]);
  const [pasted] = reading.results.value;
  useEffect(() => pasted && setColumns(pasted.columns), [pasted]);
  const assets = chosen.length > 0 ? chosen : columns.map(({ asset }) => asset);

  function type(typed: string): void {
    setText(typed);
    setChosen([]);
    setColumns([]);
  }

  const rows = pasted && "rows" in pasted ? pasted.rows : [];

  function use(): void {
    props.onUse(
      { rule: "table", table: rows.map((row) => ({ ...row })) },
      name.trim() || (props.name ?? ""),
    );
    onClose();
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      {props.name !== undefined && (
        <label class="stacked">
          {words.name}
          <input
            class="wide"
            maxLength={24}
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
          />
        </label>
      )}
      <label class="stacked">
        {words.hint}
        <textarea
          rows={6}
          placeholder={words.example}
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </label>
      <div aria-live="polite">
        {pasted && "problem" in pasted && (
          <p class="error-text">{words.problems[pasted.problem](pasted.line)}</p>
        )}
        {reading.failure.value && <p class="error-text">{explain(reading.failure.value)}</p>}
      </div>
      {columns.length > 0 && (
        <fieldset class="rows">
          <legend>{words.columns}</legend>
          <div class="row-fields">
            {columns.map((column, i) => (
              <SelectField
                key={i}
                label={column.name}
                value={assets[i] ?? "unknown"}
                options={entriesOf(words.assets).filter(
                  ([asset]) => asset !== "unknown" || assets[i] === asset,
                )}
                onChange={(asset) => setChosen(assets.with(i, asset))}
              />
            ))}
          </div>
        </fieldset>
      )}
      {pasted?.warnings.map((warning) => (
        <Notice key={warning.code}>{explain(warning)}</Notice>
      ))}
      {rows.length > 0 && (
        <DataTable
          compact
          label={words.understood}
          head={[charts.age, charts.stocks, charts.bonds]}
          rows={rows.map((row) => [
            row.age,
            percent(row.stocks, 1),
            percent(row.bonds ?? 1 - row.stocks, 1),
          ])}
        />
      )}
      <div class="actions">
        <button type="button" class="primary" disabled={rows.length === 0} onClick={use}>
          {words.use}
        </button>
        <button type="button" onClick={onClose}>
          {t().app.cancel}
        </button>
      </div>
    </Dialog>
  );
}
