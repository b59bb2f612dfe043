import type { VNode } from "preact";
import type { Result } from "../../../engine/types";
import { moneyChange, monthly, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { FoldOnPhone } from "../../../ui/FoldOnPhone";
import { ChooseScenarios } from "../OwnScenarios";
import { hasNamedPlans } from "../plan/PlanCost";
import { Detail, type Details } from "./Detail";
import { investorsIn, type Rows, rowsIn } from "./figures";

function Table({ result }: { result: Result }): VNode {
  const words = t().worlds;
  const all = rowsIn(result, "worlds");
  const change = (row: Rows["worlds"], name: "net_p50" | "later_net_p50"): number =>
    perMonth(row[name]) - perMonth(all[0]?.[name] ?? 0);
  const rows = all.filter(
    (row, i) => i === 0 || change(row, "net_p50") || change(row, "later_net_p50"),
  );
  const longerPaysMore = rows.some(
    (row) => row.world === "longer_life" && change(row, "net_p50") > 0,
  );
  const gainIn = (row: Rows["worlds"] | undefined): number => row?.plan_cost_per_month ?? NaN;
  const compares =
    investorsIn(result).length > 0 && hasNamedPlans(result) && gainIn(rows[0]) >= 0.5;
  const fails = all
    .filter((row) => gainIn(row) < -0.5)
    .map((row) => words.names[row.world].toLowerCase());
  return (
    <>
      <FoldOnPhone title={words.table}>
        {" "}
        <DataTable
          label={words.table}
          head={["", ...words.head, ...(compares ? [words.gain] : [])]}
          rows={rows.map((row) => [
            words.names[row.world],
            monthly(row.net_p50),
            monthly(row.later_net_p50),
            ...(compares
              ? [row.plan_cost_per_month === null ? "–" : moneyChange(row.plan_cost_per_month)]
              : []),
          ])}
        />
        {longerPaysMore && <p class="hint keep-in-print">{words.longerLife}</p>}
      </FoldOnPhone>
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
