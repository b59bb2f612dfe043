import type { VNode } from "preact";
import type { Result } from "../../../engine/types";
import { money, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { Fold } from "../../../ui/fields";
import { PlanField } from "../inputs/PlanField";
import { Detail, type Details } from "./Detail";
import { amountOf, rowsIn } from "./figures";

function Causes({ result }: { result: Result }): VNode | null {
  const words = t().views.inflation;
  const all = rowsIn(result, "inflation_costs");
  const rows = all.filter((row) => Math.abs(row.cost_per_month) >= 0.5);
  if (all.length === 0) return null;
  if (rows.length === 0) return <p class="verdict">{words.none}</p>;
  return (
    <DataTable
      label={words.title}
      head={["", words.missed]}
      rows={rows.map((row) => [words.causes[row.cause], money(row.cost_per_month)])}
    />
  );
}

export function Inflation({ details }: { details: Details }): VNode {
  const words = t().views.inflation;
  return (
    <section class="card inflation">
      <h2>{words.title}</h2>
      <p>{words.intro}</p>
      <Detail details={details}>{(result) => <Causes result={result} />}</Detail>
      <div class="folds no-print">
        <Fold title={words.ownPrices}>
          <PlanField path="household.own_inflation" {...words.ownInflation} kind="percent" />
          <PlanField path="household.price_risk" {...words.priceRisk} kind="percent" />
        </Fold>
      </div>
    </section>
  );
}

export function Survivors({ result }: { result: Result }): VNode | null {
  const words = t().views.survivors;
  const [you, partner] = [
    amountOf(result, "first_as_survivor_net_p50"),
    amountOf(result, "survivor_net_p50"),
  ];
  if (you === undefined || partner === undefined) return null;
  return (
    <section class="card survivors">
      <h2>{words.title}</h2>
      <p>{words.story(monthly(amountOf(result, "net_p50")), monthly(you), monthly(partner))}</p>
    </section>
  );
}
