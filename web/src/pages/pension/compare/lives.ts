// A what-if beside the plan, as whole lives.
import type { ChartSpec, Colour } from "../../../charts/spec";
import { textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { money, perMonth } from "../../../format/numbers";
import { t } from "../../../i18n";
import { upToLastAge } from "../answers/charts";
import { ageAt, periodAt, periodsIn } from "../answers/figures";
import { type Fact, factsOf } from "../report/facts";
import { worldFacts } from "../report/world-facts";
import type { Plan } from "../store/plan";

export interface Life {
  name: string;
  plan: Plan;
  result: Result;
}

/** A step in the wage of more than this starts a phase, as a day less of work does. */
const WAGE_STEP = 0.05;

function startsOfPhases(result: Result): string[] {
  const starts = periodsIn(result, "timeline").filter((period, i, all) => {
    const before = all[i - 1]?.wage ?? period.wage;
    return period.events !== "" || Math.abs(period.wage - before) > WAGE_STEP * before;
  });
  return starts.filter(({ kind }) => kind !== "survivor").map(({ from }) => from);
}

/** Today, and each month in which a phase starts in any of the lives. */
export function turningPoints(own: Result, others: Result[]): string[] {
  const today = textAt(own.scenario, "today") ?? "";
  const months = [own, ...others].flatMap(startsOfPhases).filter((month) => month > today);
  return [...new Set([today, ...months])].toSorted();
}

/** On the own plan's ages. */
export function livesChart(own: Life, others: Life[]): ChartSpec {
  const { whatIfs, charts } = t();
  const lives = [own, ...others];
  const starts = lives.flatMap(({ result }) =>
    periodsIn(result, "timeline").map(({ from }) => from),
  );
  const months = [...new Set(starts)]
    .toSorted()
    .filter((month) => month >= String(textAt(own.result.scenario, "today")));
  const colours: Colour[] = [0, 1, 4, 3];
  return upToLastAge({
    kind: "lines",
    isStepped: true,
    ...whatIfs.chart,
    xLabel: charts.yourAge,
    xs: months.map((month) => ageAt(own.result, month)),
    formatX: shortAge,
    lines: lives.map(({ name, result }, i) => ({
      label: name,
      colour: colours[i] ?? 0,
      values: months.map((month) => perMonth(periodAt(result, month)?.net_p50 ?? NaN)),
    })),
    format: money,
    fromZero: true,
  });
}

/** Each input that differs, as the what-if has it. */
export function differences(own: Life, other: Life): string[] {
  const factsIn = ({ result, plan }: Life): Map<string, Fact> =>
    new Map([...factsOf(result, plan), ...worldFacts(result)].map((fact) => [fact.path, fact]));
  const [before, after] = [factsIn(own), factsIn(other)];
  return [...new Map([...before, ...after])].flatMap(([path, { label }]) => {
    const fact = after.get(path);
    if (fact?.value === before.get(path)?.value) return [];
    const mark = fact?.origin === "example" ? ` (${t().inputs.example.toLowerCase()})` : "";
    return `${label}: ${fact?.value ?? t().assumptions.none}${mark}`;
  });
}
