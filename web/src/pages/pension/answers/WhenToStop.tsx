import type { VNode } from "preact";
import { locale } from "../../../app/settings";
import { Chart } from "../../../charts/Chart";
import type { ChartSpec, Colour, Line } from "../../../charts/spec";
import { textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { longAge, shortAge } from "../../../format/ages";
import { addMonths, monthName } from "../../../format/months";
import { money, monthly, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { applyFields } from "../store/plan-store";
import { Detail, type Details } from "./Detail";
import { amountOf, analysedIn, hasSavings, peopleIn, rowsIn } from "./figures";

function Earliest({ result, isCurrent }: { result: Result; isCurrent: boolean }): VNode {
  const words = t().stopping;
  const age = amountOf(result, "earliest_retirement_age");
  const wanted = amountOf(result, "target");
  if (wanted === undefined) return <p class="verdict short">{t().enough.noTarget}</p>;
  const target = monthly(wanted);
  if (age === undefined) return <p class="verdict short">{words.never(target)}</p>;
  const month = addMonths(
    textAt(result.scenario, `people[${analysedIn(result)}].born`) ?? "",
    12 * age,
  );
  return (
    <div class="verdict">
      <p>
        <strong data-testid="earliest">{monthName(month, locale.value)}</strong>
      </p>
      <p>
        {(analysedIn(result) === 1 ? words.partnersEarliest : words.earliest)(longAge(age), target)}
      </p>
      {amountOf(result, "meets_target") === 1 &&
        age !== peopleIn(result)[analysedIn(result)]?.retirement_age && (
          <p>
            <button
              type="button"
              disabled={!isCurrent}
              onClick={() => applyFields({ [`people[${analysedIn(result)}].retirement_age`]: age })}
            >
              {words.choose(longAge(age))}
            </button>
          </p>
        )}
    </div>
  );
}

function agesChart(result: Result): ChartSpec {
  const words = t().stopping;
  const rows = rowsIn(result, "retirement_ages");
  const target = amountOf(result, "target");
  const line = (label: string, colour: Colour, yearly: number[]): Line => ({
    label,
    colour,
    values: yearly.map(perMonth),
  });
  const own = rows.find(({ age }) => age === peopleIn(result)[analysedIn(result)]?.retirement_age);
  return {
    kind: "lines",
    title: words.table,
    caption: [
      words.caption,
      peopleIn(result).length > 1 && words.withPartner,
      hasSavings(result) && words.withSavings,
    ]
      .filter(Boolean)
      .join(" "),
    xLabel: words.stopAt,
    xs: rows.map(({ age }) => age),
    formatX: shortAge,
    lines: [
      line(
        t().weather.expected,
        0,
        rows.map((row) => row.net_p50),
      ),
      line(
        t().weather.bad,
        4,
        rows.map((row) => row.net_p5),
      ),
      ...(target === undefined
        ? []
        : [
            line(
              t().charts.target,
              2,
              rows.map(() => target),
            ),
          ]),
    ],
    points: own && [{ x: own.age, y: perMonth(own.net_p50), label: words.yours, colour: 1 }],
    format: money,
  };
}

export function WhenToStop({ details }: { details: Details }): VNode {
  return (
    <section class="card stopping">
      <h2>{t().stopping.title}</h2>
      <Detail details={details}>
        {(result) => (
          <>
            <Earliest result={result} isCurrent={details.isCurrent} />
            {rowsIn(result, "retirement_ages").length > 1 && (
              <Chart level={3} spec={agesChart(result)} />
            )}
          </>
        )}
      </Detail>
    </section>
  );
}
