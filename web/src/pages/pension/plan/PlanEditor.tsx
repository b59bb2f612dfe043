import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { axisOf, column } from "../../../engine/result";
import { numberAt, rowsAt, sameJson, valueAt } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { t } from "../../../i18n";
import { SelectField } from "../../../ui/fields";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { scenario, setField } from "../plan-store";
import { PasteDialog } from "./PasteDialog";

const COMMON_PLANS: Record<string, JsonObject> = {
  rule100: { rule: "100-minus-age" },
  rule120: { rule: "120-minus-age" },
  lifeCycle: {
    rule: "table",
    table: [
      { age: 45, stocks: 0.85 },
      { age: 67, stocks: 0.2 },
    ],
  },
  balanced: { rule: "fixed", stocks: 0.6 },
  cautious: { rule: "fixed", stocks: 0.2 },
  stocks: { rule: "fixed", stocks: 1 },
};

/** The current glide path as a table that is short enough to edit. */
function asTable(result: Result): JsonObject {
  const prefix = result.series.plan_stock_share ? "plan_" : "";
  const ages = axisOf(result, `${prefix}stock_share`);
  const stocks = column(result, `${prefix}stock_share`);
  const table = ages
    .map((age, i) => ({ age, stocks: Number(stocks[i]?.toFixed(2)) }))
    .filter(({ age }, i) => i === 0 || i === ages.length - 1 || age % 10 === 0);
  return { rule: "table", table };
}

function TableEditor(): VNode {
  const words = t().plan;
  const rows = rowsAt(scenario.value, "plan.table");
  const last = rows.at(-1);
  return (
    <RowsEditor
      label={words.byAge}
      hint={words.byAgeHint}
      rows={rows}
      least={1}
      most={121}
      newRow={() => ({ ...last, age: Math.min(Number(last?.age) + 5, 120) })}
      onChange={(next) => setField("plan.table", next)}
    >
      {(row, change, index) => (
        <>
          <NumberField
            label={t().charts.age}
            path={`plan.table[${index}].age`}
            whole
            min={0}
            max={120}
            value={numberAt(row, "age")}
            onChange={(age) => change({ ...row, age })}
          />
          <NumberField
            label={t().charts.stocks}
            kind="percent"
            min={0}
            max={1}
            value={numberAt(row, "stocks")}
            onChange={(stocks) => change({ ...row, stocks })}
          />
          <NumberField
            label={t().charts.bonds}
            path={`plan.table[${index}].bonds`}
            kind="percent"
            placeholder={words.theRest}
            min={0}
            max={1}
            value={numberAt(row, "bonds")}
            onChange={(bonds) => change({ ...row, bonds })}
          />
        </>
      )}
    </RowsEditor>
  );
}

export function PlanEditor({ result }: { result: Result }): VNode {
  const words = t().plan;
  const [pasting, setPasting] = useState(false);
  const [editing, setEditing] = useState(false);
  const plan = valueAt(scenario.value, "plan");
  const isTable = valueAt(plan, "rule") === "table";
  const common = Object.keys(COMMON_PLANS).find((name) => sameJson(COMMON_PLANS[name], plan));
  const chosen = isTable && (editing || !common) ? "own" : (common ?? "other");

  function choose(name: string): void {
    setEditing(name === "own");
    if (name !== "own" || !isTable) setField("plan", COMMON_PLANS[name] ?? asTable(result));
  }

  const options = Object.entries(words.names);
  if (chosen === "other") options.unshift(["other", plan ? words.fromFile : words.none]);
  return (
    <>
      <SelectField label={words.choose} value={chosen} options={options} onChange={choose} />
      {chosen === "own" && <TableEditor />}
      <button type="button" class="link" onClick={() => setPasting(true)}>
        {words.paste.title}
      </button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}
