import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberAt, rowsAt, valueAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { t } from "../../../i18n";
import { Fold, SelectField } from "../../../ui/fields";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { badgeOf } from "../inputs/PlanField";
import { COMMON_PLANS } from "../store/common-plans";
import { rangeOf } from "../store/fields";
import { scenario, setField, plan as stored } from "../store/plan-store";
import { shortTable } from "./dragging";
import { PasteDialog } from "./PasteDialog";
import { choosePlan, commonName } from "./profiles";

function TableEditor({ path }: { path: string }): VNode {
  const words = t().plan;
  const rows = rowsAt(scenario.value, path);
  const last = rows.at(-1);
  return (
    <RowsEditor
      label={words.byAge}
      hint={words.byAgeHint}
      rows={rows}
      least={1}
      most={rangeOf(path).max}
      newRow={() => ({
        ...last,
        age: Math.min(Number(last?.age) + 5, rangeOf(`${path}[].age`).max),
      })}
      onChange={(next) => setField(path, next)}
    >
      {(row, change, index) => (
        <>
          <NumberField
            label={t().charts.age}
            {...rangeOf(`${path}[].age`)}
            path={`${path}[${index}].age`}
            value={numberAt(row, "age")}
            onChange={(age) => change({ ...row, age })}
          />
          <NumberField
            label={t().charts.stocks}
            {...rangeOf(`${path}[].stocks`)}
            kind="percent"
            value={numberAt(row, "stocks")}
            onChange={(stocks) => change({ ...row, stocks })}
          />
          <NumberField
            label={t().charts.bonds}
            {...rangeOf(`${path}[].bonds`)}
            path={`${path}[${index}].bonds`}
            kind="percent"
            placeholder={words.theRest}
            value={numberAt(row, "bonds")}
            onChange={(bonds) => change({ ...row, bonds })}
          />
        </>
      )}
    </RowsEditor>
  );
}

export function PlanEditor({ result, index }: { result: Result; index: number }): VNode {
  const words = t().plan;
  const [pasting, setPasting] = useState(false);
  const [editing, setEditing] = useState(false);
  const path = `people[${index}].plan`;
  const plan = valueAt(scenario.value, path);
  const isTable = valueAt(plan, "rule") === "table";
  const common = commonName(plan);
  const chosen = !plan ? "unknown" : isTable && (editing || !common) ? "own" : (common ?? "other");

  function choose(name: string): void {
    setEditing(name === "own");
    const kept = stored.value.about[index]?.ownTable;
    if (name === "own" && (kept || !isTable))
      setField(path, kept ?? { rule: "table", table: shortTable(result, index) });
    else if (name !== "own" && name !== "other") choosePlan(index, COMMON_PLANS[name]);
  }

  const options = Object.entries(words.names);
  if (chosen === "other") options.unshift(["other", words.fromFile]);
  const label = index === 0 ? words.choose : words.chooseForPartner;
  return (
    <div class="plan-editor no-print">
      <SelectField
        path={path}
        label={label}
        badge={badgeOf(path)}
        value={chosen}
        options={options}
        onChange={choose}
      />
      {chosen === "own" && (
        <Fold title={words.editTable}>
          <TableEditor path={`${path}.table`} />
        </Fold>
      )}
      <button type="button" class="link" onClick={() => setPasting(true)}>
        {words.paste.title}
      </button>
      {pasting && <PasteDialog result={result} index={index} onClose={() => setPasting(false)} />}
    </div>
  );
}
