import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { type ChartSpec, fanOf } from "../../../charts/spec";
import { rowsAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { money, monthly, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { Fold } from "../../../ui/fields";
import { PlanField } from "../inputs/PlanField";
import { countryOf } from "../store/countries";
import { PAGE_ASSUMES } from "../store/plan";
import { inCountry } from "../words";
import { Detail, type Details } from "./Detail";
import { amountOf, rowsIn } from "./figures";

const YEARS_SHOWN = 30;

function Total({ result }: { result: Result }): VNode {
  const words = t().views.inflation;
  const total = amountOf(result, "inflation_cost_per_month") ?? 0;
  const [usual, shocked] = (["as_given", "inflation_spike"] as const).map(
    (name) => rowsIn(result, "worlds").find(({ world }) => world === name)?.later_net_p50,
  );
  const shock = usual === undefined || shocked === undefined ? 0 : perMonth(usual - shocked);
  return (
    <div class="verdict">
      <p>
        <strong data-testid="inflation-cost">{money(Math.max(total, 0))}</strong> {t().plan.aMonth}
      </p>
      <p>
        {words.total} {shock > 0 && words.shock(money(shock))}
      </p>
    </div>
  );
}

function Causes({ result }: { result: Result }): VNode {
  const words = t().views.inflation;
  const rows = rowsIn(result, "inflation_costs").filter(
    (row) => Math.abs(row.cost_per_month) >= 0.5,
  );
  return (
    <>
      <p class="caption">{words.intro}</p>
      <DataTable
        label={words.title}
        head={["", words.missed]}
        rows={rows.map((row) => [words.causes[row.cause], money(row.cost_per_month)])}
      />
    </>
  );
}

/** What 100 that is fixed in money still buys. */
function valueChart(result: Result): ChartSpec {
  const { views, charts } = t();
  const fan = fanOf(result, "money_value", [
    views.inflation.high,
    t().weather.expected,
    views.inflation.low,
  ]);
  const shown = (values: number[]): number[] => values.slice(0, YEARS_SHOWN + 1);
  return {
    ...fan,
    title: views.inflation.chart(money(100)),
    caption: inCountry(countryOf(result.scenario)).keepsUp,
    xLabel: charts.yourAge,
    xs: shown(fan.xs),
    lines: fan.lines.map((line) => ({ ...line, values: shown(line.values) })),
    format: (share) => money(100 * share),
    fromZero: true,
  };
}

export function Inflation({ result, details }: { result: Result; details: Details }): VNode {
  const words = t().views.inflation;
  return (
    <section class="card inflation">
      <h2>{words.title}</h2>
      <Detail details={details}>{(full) => <Total result={full} />}</Detail>
      <Chart level={3} spec={valueChart(result)} />
      <div class="folds">
        <Fold title={words.byCause}>
          <Detail details={details}>{(full) => <Causes result={full} />}</Detail>
        </Fold>
        <div class="no-print">
          <Fold title={words.ownPrices}>
            <PlanField path="household.own_inflation" {...words.ownInflation} kind="percent" />
            <PlanField
              path="household.price_risk"
              {...words.priceRisk}
              kind="percent"
              fallback={PAGE_ASSUMES.price_risk}
            />
          </Fold>
        </div>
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
  const rights = rowsAt(result.scenario, "people").flatMap((person) => rowsAt(person, "rights"));
  return (
    <section class="card survivors">
      <h2>{words.title}</h2>
      <p data-testid="survivor">
        {words.story(monthly(amountOf(result, "net_p50")), monthly(you), monthly(partner))}
      </p>
      <p class="hint keep-in-print">
        {rights.some((right) => !right.partner_pension) && words.onlyEntered} {words.notBefore}
      </p>
    </section>
  );
}
