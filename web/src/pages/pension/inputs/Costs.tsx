import type { VNode } from "preact";
import { numberAt, rowsAt, textAt } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { addMonths } from "../../../format/months";
import { monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { CheckField } from "../../../ui/fields";
import { MonthField } from "../../../ui/MonthField";
import { NumberField } from "../../../ui/NumberField";
import { RowsEditor } from "../../../ui/RowsEditor";
import { rangeOf } from "../store/fields";
import { scenario, setField, today } from "../store/plan-store";
import { perYear } from "./monthly-wage";
import { moneySpec } from "./PlanField";

const PATH = "household.costs";
/** Of a new cost, until the user says otherwise. */
const USUAL_MONTHS = 120;

function Rows(): VNode {
  const words = t().settings.costs;
  const months = { min: addMonths(today.value, -1200), max: addMonths(today.value, 1200) };
  return (
    <RowsEditor
      label={words.label}
      hint={words.hint}
      rows={rowsAt(scenario.value, PATH)}
      most={rangeOf(PATH).max}
      onChange={(rows) => setField(PATH, rows)}
    >
      {(row, change, index) => (
        <>
          <NumberField
            label={String(row.name || words.amount)}
            {...rangeOf(`${PATH}[].amount`)}
            {...moneySpec()}
            perMonth
            value={numberAt(row, "amount")}
            onChange={(amount) => change({ ...row, amount })}
          />
          <MonthField
            path={`${PATH}[${index}].from`}
            label={words.from}
            {...months}
            max={addMonths(textAt(row, "until") ?? months.max, -1)}
            value={textAt(row, "from")}
            onChange={(from) => change({ ...row, from })}
          />
          <MonthField
            path={`${PATH}[${index}].until`}
            label={words.until}
            {...months}
            min={addMonths(textAt(row, "from") ?? months.min, 1)}
            value={textAt(row, "until")}
            onChange={(until) => change({ ...row, until })}
          />
          <CheckField
            label={words.indexed}
            checked={row.indexed !== false}
            onChange={(indexed) => change({ ...row, indexed })}
          />
        </>
      )}
    </RowsEditor>
  );
}

/** A yearly amount to try: a tenth of the target, in round monthly amounts. */
function extraBeside(target: number): number {
  const step = perYear(50);
  return step * Math.max(Math.round(target / 10 / step), 1);
}

/** `stops` is the month in which the household starts to live on its target. */
export function Costs(props: { stops?: string; target?: number }): VNode {
  const { stops = today.value, target = 0 } = props;
  const extra = extraBeside(target);
  const words = t().settings.costs;
  const rows = rowsAt(scenario.value, PATH);
  const adding = (label: string, from: string, cost: JsonObject): VNode => {
    const row = { amount: 0, from, until: addMonths(from, USUAL_MONTHS), ...cost };
    return (
      <button
        type="button"
        disabled={rows.length >= rangeOf(PATH).max}
        onClick={() => setField(PATH, [...rows, row])}
      >
        {label}
      </button>
    );
  };
  return (
    <section class="card costs no-print" data-path={PATH}>
      <Rows />
      <div class="actions">
        {adding(words.addMortgage, today.value, { name: words.mortgage, indexed: false })}
        {adding(words.addFirstYears(monthly(extra)), stops, {
          name: words.firstYears,
          amount: extra,
        })}
        {adding(words.add, today.value, {})}
      </div>
    </section>
  );
}
