import type { VNode } from "preact";
import { records } from "../../../engine/result";
import type { Cell, Result } from "../../../engine/types";
import { moneyChange, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { ChooseScenarios } from "../OwnScenarios";
import { hasNamedPlans, investorsIn } from "../plan/PlanCost";
import { Detail, type Details } from "./Detail";

function Table({ result }: { result: Result }): VNode {
  const words = t().worlds;
  const rows = records(result, "worlds");
  const nameOf = (row: Record<string, Cell>): string =>
    words.names[row.world as keyof typeof words.names];
  const cost = (row: Record<string, Cell>): number => Number(row.plan_cost_per_month);
  const compares =
    investorsIn(result).length > 0 && hasNamedPlans(result) && cost(rows[0] ?? {}) >= 0.5;
  const fails = rows.filter((row) => cost(row) < -0.5).map((row) => nameOf(row).toLowerCase());
  return (
    <>
      <DataTable
        label={words.table}
        head={["", ...words.head, ...(compares ? [words.gain] : [])]}
        rows={rows.map((row) => [
          nameOf(row),
          monthly(Number(row.net_p50)),
          monthly(Number(row.later_net_p50)),
          ...(compares ? [moneyChange(cost(row))] : []),
        ])}
      />
      {compares && (
        <p class="verdict">{fails.length === 0 ? words.survives : words.fails(fails.join("; "))}</p>
      )}
    </>
  );
}

export function Worlds({ details }: { details: Details }): VNode {
  const words = t().worlds;
  return (
    <section class="card worlds">
      <h2>{words.title}</h2>
      <p>{words.intro}</p>
      <Detail details={details}>{(result) => <Table result={result} />}</Detail>
      <ChooseScenarios />
    </section>
  );
}
