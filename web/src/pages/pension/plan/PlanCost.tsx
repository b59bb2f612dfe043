import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import { valueAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { money, monthly, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { glidePathChart, lossChart, type OtherPath } from "../answers/charts";
import { Detail, type Details } from "../answers/Detail";
import { amountOf, invests, isRetired, peopleIn, rowsIn } from "../answers/figures";
import { examples, scenario, setField } from "../store/plan-store";
import { whose } from "../words";
import { PasteDialog } from "./PasteDialog";
import { PlanEditor } from "./PlanEditor";
import { MOST_PROFILES, ownProfiles, profileLabel } from "./profiles";

export function investorsIn(result: Result): number[] {
  return [...peopleIn(result).keys()].filter((index) => invests(result, index));
}

/** Of a plan that the user has not named, the page claims no cost. */
export function hasNamedPlans(result: Result): boolean {
  return investorsIn(result)
    .map((index) => `people[${index}].plan`)
    .every((path) => valueAt(result.scenario, path) && !examples.value.includes(path));
}

export function Cost({ result, isBrief }: { result: Result; isBrief?: boolean }): VNode | null {
  const words = t().plan;
  const cost = amountOf(result, "plan_cost_per_month");
  const effect = amountOf(result, "plan_effect");
  if (cost === undefined || effect === undefined) return null;
  const loss = -effect;
  if (!hasNamedPlans(result)) return <p class="verdict">{words.unnamed}</p>;
  if (cost < 0.5 && loss < 0.001)
    return <p class="verdict">{isBrief ? t().views.nothingMissed : words.asGood}</p>;
  if (isBrief) return <p class="verdict">{t().views.missed(money(cost))}</p>;
  return (
    <div class="verdict">
      <p>
        <strong data-testid="plan-cost">{money(cost)}</strong> {words.aMonth}
      </p>
      <p>{words.meaning(percent(loss, 1))}</p>
    </div>
  );
}

function Comparison({ result }: { result: Result }): VNode {
  const { plan, charts, weather } = t();
  const isNamed = hasNamedPlans(result);
  const profiles = rowsIn(result, "profiles");
  // A retired household's first income is the same under every plan.
  const columns = isRetired(result) ? [] : (["p5", "p50"] as const);
  type Net = (column: "net_p5" | "net_p50") => number | undefined;
  const row = (label: string, cost: number | undefined, net: Net): string[] => [
    label,
    ...columns
      .map((name) => net(`net_${name}`))
      .map((amount) => (amount === undefined ? "–" : monthly(amount))),
    cost === undefined ? "–" : money(Math.max(cost, 0)),
  ];
  const others: OtherPath[] = profiles.map(({ name }, i) => [
    `profile_${i + 1}_`,
    profileLabel(name),
  ]);
  const people = peopleIn(result).length;
  return (
    <>
      <Cost result={result} />
      {investorsIn(result).map((index) => (
        <Chart
          key={index}
          level={3}
          spec={glidePathChart(
            result,
            index,
            whose(charts.glidePath.title, index, people),
            isNamed ? [["plan_", charts.yours]] : others,
          )}
        />
      ))}
      {rowsIn(result, "loss_curve").length > 0 && (
        <Chart
          level={3}
          spec={lossChart(result, isNamed ? amountOf(result, "plan_cost_per_month") : undefined)}
        />
      )}
      <DataTable
        label={plan.compared}
        head={["", ...[weather.bad, weather.expected].slice(0, columns.length), plan.costs]}
        rows={[
          row(charts.best, 0, (name) => amountOf(result, `best_${name}`)),
          ...(isNamed
            ? [
                row(charts.yours, amountOf(result, "plan_cost_per_month"), (name) =>
                  amountOf(result, name),
                ),
              ]
            : []),
          ...profiles.map((each) =>
            row(profileLabel(each.name), each.cost_per_month, (name) => each[name]),
          ),
        ]}
      />
      <p class="hint keep-in-print">
        {plan.tableHint} {ownProfiles(scenario.value).length === 0 && plan.ourProfiles}
      </p>
    </>
  );
}

function OwnProfiles({ result }: { result: Result }): VNode {
  const words = t().plan;
  const [pasting, setPasting] = useState(false);
  const own = ownProfiles(scenario.value);
  return (
    <div class="links no-print">
      {own.length < MOST_PROFILES && (
        <button type="button" class="link" onClick={() => setPasting(true)}>
          {words.addProfile}
        </button>
      )}
      {own.map(({ name }, i) => (
        <button
          key={i}
          type="button"
          class="link"
          onClick={() => setField(`analysis.profiles[${i}]`, undefined)}
        >
          {words.removeProfile(String(name))}
        </button>
      ))}
      {pasting && (
        <PasteDialog
          name={words.profileName(own.length + 1)}
          retirementAge={peopleIn(result)[0]?.retirement_age ?? 67}
          onUse={(plan, name) => setField("analysis.profiles", [...own, { name, plan }])}
          onClose={() => setPasting(false)}
        />
      )}
    </div>
  );
}

export function PlanCost({ result, details }: { result: Result; details: Details }): VNode {
  return (
    <section class="card plan-cost">
      <h2>{t().plan.title}</h2>
      {investorsIn(result).map((index) => (
        <PlanEditor key={index} result={result} index={index} />
      ))}
      <Detail details={details}>
        {(full) => amountOf(full, "best_cec") !== undefined && <Comparison result={full} />}
      </Detail>
      <OwnProfiles result={result} />
    </section>
  );
}
