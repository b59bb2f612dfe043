import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { axisOf, column } from "../../../engine/result";
import { numberAt, rowsAt, valueAt } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { t } from "../../../i18n";
import { SelectField } from "../../../ui/fields";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { peopleIn, prefixOf } from "../answers/figures";
import { badgeOf } from "../inputs/PlanField";
import { rangeOf } from "../store/fields";
import { scenario, setField } from "../store/plan-store";
import { PasteDialog } from "./PasteDialog";
import { COMMON_PLANS, commonName } from "./profiles";

/** The current glide path as a table that is short enough to edit. */
function asTable(result: Result, index: number): JsonObject {
  const prefix = `${prefixOf(index)}plan_` as const;
  const ages = axisOf(result, `${prefix}stock_share`);
  const stocks = column(result, `${prefix}stock_share`);
  const table = ages
    .map((age, i) => ({ age, stocks: Number(stocks[i]?.toFixed(2)) }))
    .filter(({ age }, i) => i === 0 || i === ages.length - 1 || age % 10 === 0);
  return { rule: "table", table };
}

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
    if (name === "own" && !isTable) setField(path, asTable(result, index));
    else if (name !== "own" && name !== "other") setField(path, COMMON_PLANS[name]);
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
      {chosen === "own" && <TableEditor path={`${path}.table`} />}
      <button type="button" class="link" onClick={() => setPasting(true)}>
        {words.paste.title}
      </button>
      {pasting && (
        <PasteDialog
          retirementAge={peopleIn(result)[index]?.retirement_age ?? 67}
          onUse={(pasted) => setField(path, pasted)}
          onClose={() => setPasting(false)}
        />
      )}
    </div>
  );
}
