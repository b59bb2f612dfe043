import type { VNode } from "preact";
import { locale } from "../../../app/settings";
import { Chart } from "../../../charts/Chart";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { monthName } from "../../../format/months";
import { monthly, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { whose } from "../words";
import { balanceChart, incomeChart, sourceNames } from "./charts";
import { invests, type Period, peopleIn, periodsIn, prefixOf, SOURCES } from "./figures";

function Phase({ result, phase }: { result: Result; phase: Period }): VNode {
  const words = t().phases;
  const { weather } = t();
  const lines: [string, number][] = [
    ...SOURCES.map((name): [string, number] => [sourceNames(result)[name], phase[name]]),
    [words.deducted, -phase.tax],
  ];
  const hasRisk = perMonth(phase.net_p5) !== perMonth(phase.net_p95);
  return (
    <li>
      <h3>{words.kind(phase.kind, peopleIn(result).length > 1)}</h3>
      <p class="when">{words.since(monthName(phase.from, locale.value), shortAge(phase.age))}</p>
      <dl>
        {lines
          .filter(([, amount]) => perMonth(amount) !== 0)
          .map(([label, amount]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{amount < 0 ? `−${monthly(-amount)}` : monthly(amount)}</dd>
            </div>
          ))}
        <div class="total">
          <dt>{words.net}</dt>
          <dd>{monthly(phase.net_p50)}</dd>
        </div>
        {perMonth(phase.from_savings) > 0 && (
          <div>
            <dt>{words.fromSavings}</dt>
            <dd>+{monthly(phase.from_savings)}</dd>
          </div>
        )}
      </dl>
      {hasRisk && (
        <p class="when">
          {weather.bad} {monthly(phase.net_p5)} · {weather.good} {monthly(phase.net_p95)}
        </p>
      )}
    </li>
  );
}

export function IncomeThroughLife({ result }: { result: Result }): VNode {
  return (
    <section class="card through-life">
      <Chart spec={incomeChart(result)} />
    </section>
  );
}

export function Phases({ result }: { result: Result }): VNode {
  const { phases, charts } = t();
  const people = peopleIn(result);
  return (
    <section class="card">
      <h2>{phases.title}</h2>
      <ol class="phases">
        {periodsIn(result, "phases").map((phase) => (
          <Phase key={phase.from} result={result} phase={phase} />
        ))}
      </ol>
      {people.map(
        (_, i) =>
          invests(result, i) && (
            <Chart
              key={i}
              level={3}
              spec={balanceChart(result, `${prefixOf(i)}pot`, {
                ...charts.pot,
                title: whose(charts.pot.title, i, people.length),
              })}
            />
          ),
      )}
    </section>
  );
}
