import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { unlessRough } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { money, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { Fold } from "../../../ui/fields";
import { balanceChart } from "./charts";
import { amountOf, PERCENTILES, WEATHERS } from "./figures";

export function Savings({ result }: { result: Result }): VNode | null {
  const words = t().savings;
  const row = (
    name: `savings_${"at_retirement" | "run_out_age" | "left"}`,
    show: (value: number | undefined) => string,
  ): string[] =>
    WEATHERS.map((weather) => {
      const output = `${name}_${PERCENTILES[weather]}` as const;
      return unlessRough(result, output, show(amountOf(result, output)));
    });
  const asMoney = (amount: number | undefined): string =>
    amount === undefined ? "–" : money(amount);

  const target = amountOf(result, "target");
  return (
    <section class="card savings folds">
      <Fold title={words.title}>
        {target !== undefined && <p>{words.filling(monthly(target))}</p>}
        <DataTable
          label={words.table}
          head={["", ...WEATHERS.map((weather) => t().weather[weather])]}
          rows={[
            [words.atRetirement, ...row("savings_at_retirement", asMoney)],
            [
              words.runOut,
              ...row("savings_run_out_age", (age) =>
                age === undefined ? words.never : shortAge(Math.floor(age)),
              ),
            ],
            [words.left, ...row("savings_left", asMoney)],
          ]}
        />
        <Chart spec={balanceChart(result, "savings", words.chart)} level={3} />
      </Fold>
    </section>
  );
}
