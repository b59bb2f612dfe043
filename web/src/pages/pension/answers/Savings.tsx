import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import type { Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { money, monthly } from "../../../format/numbers";
import { t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { settingIn } from "../store/fields";
import { balanceChart } from "./charts";
import { amountOf, PERCENTILES, WEATHERS } from "./figures";

export function Savings({ result }: { result: Result }): VNode | null {
  const words = t().savings;
  const row = (
    name: `savings_${"at_retirement" | "run_out_age" | "left"}`,
    show: (value: number | undefined) => string,
  ): string[] =>
    WEATHERS.map((weather) => show(amountOf(result, `${name}_${PERCENTILES[weather]}`)));
  const asMoney = (amount: number | undefined): string =>
    amount === undefined ? "–" : money(amount);
  const safe = amountOf(result, "sustainable_spending");
  const usual = amountOf(result, "sustainable_spending_p50");
  const target = amountOf(result, "target");
  return (
    <section class="card savings">
      <h2>{words.title}</h2>
      <div class="verdict">
        <p>
          <strong data-testid="sustainable">{monthly(safe)}</strong> {t().plan.aMonth}
        </p>
        <p>{words.meaning(settingIn(result.scenario, "household.final_age"), monthly(usual))}</p>
      </div>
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
    </section>
  );
}
