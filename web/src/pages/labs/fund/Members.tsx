import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import { type HeatCell, HeatMap } from "../../../charts/HeatMap";
import { type ColumnOf, records, tableColumn } from "../../../engine/result";
import { numberAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { decimal, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { AMOUNTS } from "../shared/charts";
import type { ExtraProps } from "../shared/description";
import { SaveData } from "../shared/SaveData";
import { plainName, words } from "../words";

/** Below zero is not yet born. The result's table holds every age. */
const AGES = [95, 85, 75, 65, 55, 45, 35, 25, 15, 0, -25, -100];
const LEAST_SHOWN = 0.00005;

/** With a larger error, the share says nothing. */
const MOST_DOUBT = 0.2;

function betterOff({ summary }: Result): string {
  const { value = 0, std_error = 1 } = summary.share_better_off ?? {};
  if (std_error > MOST_DOUBT)
    return words(
      "These runs cannot tell how many gain.",
      "Deze simulaties zeggen niet hoeveel deelnemers winnen.",
    );
  const share = percent(value) + (std_error >= 0.005 ? ` ± ${percent(std_error)}` : "");
  return words(
    `${share} of today's members are better off.`,
    `${share} van de huidige deelnemers gaat erop vooruit.`,
  );
}

function Winners({ result, setField }: ExtraProps): VNode {
  const effects = records(result, "welfare");
  const byAge = AGES.map((age) => effects.filter((row) => row.age === age)).filter(
    (groups) => groups.length > 0,
  );
  const ages = byAge.map((groups) => Number(groups[0]?.age));
  const labels = ages.map((age) => (age < 0 ? words(`in ${-age}`, `over ${-age}`) : `${age}`));
  const cells = byAge.map((groups, row) =>
    groups.map(
      ({ age, income_group, effect, std_error }): HeatCell => ({
        value: Number(effect),
        description: `${Number(age) < 0 ? words("Born", "Geboren") : words("Age", "Leeftijd")} ${labels[row]}, ${words("income group", "inkomensgroep")} ${income_group}: ${percent(Number(effect), 3)} ± ${percent(Number(std_error), 3)}`,
        selected:
          numberAt(result.scenario, "person.age") === age &&
          numberAt(result.scenario, "person.income_group") === income_group,
      }),
    ),
  );
  const scale = Math.max(...effects.map(({ effect }) => Math.abs(Number(effect))));
  const title = words("Who wins and who loses?", "Wie wint en wie verliest?");
  if (!result.tables.welfare) {
    return (
      <section class="card" aria-busy="true">
        <h2>{title}</h2>
        <p>{t().status.solving}</p>
      </section>
    );
  }
  if (scale < LEAST_SHOWN) {
    return (
      <section class="card">
        <h2>{title}</h2>
        <p>
          {words(
            "Nobody gains or loses as much as 0.005% of consumption against the benchmark fund.",
            "Niemand wint of verliest ook maar 0,005% van de consumptie tegenover het vergelijkingsfonds.",
          )}
        </p>
      </section>
    );
  }
  return (
    <section class="card">
      <h2>{title}</h2>
      <p>
        <strong data-testid="share_better_off">{betterOff(result)}</strong>{" "}
        {words(
          "The gain over the benchmark fund, in percent of yearly consumption. Pick someone who is alive today to follow them through one history.",
          "De winst tegenover het vergelijkingsfonds, in procenten van de jaarconsumptie. Kies iemand die nu leeft om die door één geschiedenis te volgen.",
        )}
      </p>
      <HeatMap
        title={words("Welfare effect", "Welvaartseffect")}
        axes={words(
          "Rows: age today, or years until birth. Columns: income group, from low to high.",
          "Rijen: leeftijd vandaag, of jaren tot de geboorte. Kolommen: inkomensgroep, van laag naar hoog.",
        )}
        rows={labels}
        columns={byAge[0]?.map((row) => `${row.income_group}`) ?? []}
        cells={cells}
        scale={scale}
        format={(value) => decimal(100 * value, scale < 0.01 ? 2 : 1)}
        onPick={(row, column) => {
          const age = ages[row] ?? -1;
          if (age < 0) return;
          setField("person.age", age);
          setField("person.income_group", column + 1);
        }}
      />
      <div class="chart-tools">
        <SaveData title={title} data={() => result.tables.welfare ?? { columns: [], rows: [] }} />
      </div>
    </section>
  );
}

function History({ result }: { result: Result }): VNode | null {
  const [isOpen, setOpen] = useState(false);
  const years = records(result, "history");
  if (years.length === 0) return null;
  const person = (key: string): number | undefined => numberAt(result.scenario, `person.${key}`);
  const history = (key: ColumnOf<"history">): number[] => tableColumn(result, "history", key);
  return (
    <section class="card">
      <Chart
        spec={{
          kind: "lines",
          title: words("A person like me", "Iemand zoals ik"),
          caption: words(
            `Real net income of someone aged ${person("age")} in income group ${person("income_group")}. This is history ${person("history")}; each has other shocks.`,
            `Reëel netto-inkomen van iemand van ${person("age")} in inkomensgroep ${person("income_group")}. Dit is geschiedenis ${person("history")}; elke heeft andere schokken.`,
          ),
          yLabel: words("Average wages of today", "Gemiddelde lonen van nu"),
          xLabel: words("Age", "Leeftijd"),
          xs: history("age"),
          lines: [
            { label: words("This policy", "Dit beleid"), colour: 0, values: history("income") },
            {
              label: words("Benchmark fund", "Vergelijkingsfonds"),
              colour: 1,
              values: history("benchmark_income"),
            },
          ],
          ...AMOUNTS,
          fromZero: true,
        }}
      >
        <SaveData
          title={words("A person like me", "Iemand zoals ik")}
          data={() => result.tables.history ?? { columns: [], rows: [] }}
        />
      </Chart>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          {words(
            "The fund in this history, year by year",
            "Het fonds in deze geschiedenis, jaar voor jaar",
          )}
        </summary>
        {isOpen && (
          <DataTable
            label={words("The fund in this history", "Het fonds in deze geschiedenis")}
            head={[
              words("Age", "Leeftijd"),
              words("Inflation", "Inflatie"),
              words("Return", "Rendement"),
              words("Funding ratio", "Dekkingsgraad"),
              words("Indexation", "Indexatie"),
              words("Cut or undoing", "Korting of herstel"),
              words("Contribution", "Premie"),
              words("The board's next step", "Volgende stap van het bestuur"),
            ]}
            rows={years.map((year) => [
              `${year.age}`,
              ...[
                year.inflation,
                year.return,
                year.funding_ratio,
                year.indexation,
                year.adjustment,
                year.contribution_rate,
              ].map((rate) => percent(rate, 1)),
              plainName(`${year.stance}`),
            ])}
          />
        )}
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
