import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { type HeatCell, HeatMap } from "../../../charts/HeatMap";
import { records, tableColumn } from "../../../engine/result";
import { numberAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { decimal, percent } from "../../../format/numbers";
import { DataTable } from "../../../ui/DataTable";
import { AMOUNTS } from "../shared/charts";
import type { ExtraProps } from "../shared/description";

/** Below zero is not yet born. The result's table holds every age. */
const AGES = [95, 85, 75, 65, 55, 45, 35, 25, 15, 0, -25, -100];

function Winners({ result, setField }: ExtraProps): VNode {
  const effects = records(result, "welfare");
  const byAge = AGES.map((age) => effects.filter((row) => row.age === age)).filter(
    (groups) => groups.length > 0,
  );
  const ages = byAge.map((groups) => Number(groups[0]?.age));
  const labels = ages.map((age) => (age < 0 ? `in ${-age}` : `${age}`));
  const cells = byAge.map((groups, row) =>
    groups.map(
      ({ age, income_group, effect, std_error }): HeatCell => ({
        value: Number(effect),
        description: `${Number(age) < 0 ? "Born" : "Age"} ${labels[row]}, income group ${income_group}: ${percent(Number(effect), 3)} ± ${percent(Number(std_error), 3)}`,
        selected:
          numberAt(result.scenario, "person.age") === age &&
          numberAt(result.scenario, "person.income_group") === income_group,
      }),
    ),
  );
  const scale = Math.max(...cells.flat().map(({ value = 0 }) => Math.abs(value)), 1e-6);
  return (
    <section class="card">
      <h2>Who wins and who loses?</h2>
      <p>
        The gain over the benchmark, in percent of yearly consumption. Pick someone who is alive
        today to follow them through one history.
      </p>
      <HeatMap
        title="Welfare effect"
        axes="Rows: age today, or years until birth. Columns: income group, from low to high."
        rows={labels}
        columns={byAge[0]?.map((row) => `${row.income_group}`) ?? []}
        cells={cells}
        scale={scale}
        format={(value) => decimal(100 * value, 1)}
        onPick={(row, column) => {
          const age = ages[row] ?? -1;
          if (age < 0) return;
          setField("person.age", age);
          setField("person.income_group", column + 1);
        }}
      />
    </section>
  );
}

function History({ result }: { result: Result }): VNode | null {
  const years = records(result, "history");
  if (years.length === 0) return null;
  const person = (key: string): number | undefined => numberAt(result.scenario, `person.${key}`);
  const history = (key: string): number[] => tableColumn(result, "history", key);
  return (
    <section class="card">
      <Chart
        spec={{
          kind: "lines",
          title: "A person like me",
          caption: `Real net income, in today's average wages, of someone aged ${person("age")} in income group ${person("income_group")}. This is history ${person("history")}; each has other shocks.`,
          xLabel: "Age",
          xs: history("age"),
          lines: [
            { label: "This policy", colour: 0, values: history("income") },
            { label: "Benchmark", colour: 1, values: history("benchmark_income") },
          ],
          ...AMOUNTS,
          fromZero: true,
        }}
      />
      <details>
        <summary>The fund in this history, year by year</summary>
        <DataTable
          label="The fund in this history"
          head={[
            "Age",
            "Inflation",
            "Return",
            "Funding ratio",
            "Indexation",
            "Cut or undoing",
            "Contribution",
            "The board's next step",
          ]}
          rows={years.map((year) => [
            `${year.age}`,
            ...[
              "inflation",
              "return",
              "funding_ratio",
              "indexation",
              "adjustment",
              "contribution_rate",
            ].map((key) => percent(Number(year[key]), 1)),
            `${year.stance}`.replaceAll("_", " "),
          ])}
        />
      </details>
    </section>
  );
}

export function Members(props: ExtraProps): VNode {
  return (
    <>
      <Winners {...props} />
      <History result={props.result} />
    </>
  );
}
