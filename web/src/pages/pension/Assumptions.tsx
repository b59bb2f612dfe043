import type { VNode } from "preact";
import { records } from "../../engine/result";
import { valueAt } from "../../engine/scenario";
import type { Result } from "../../engine/types";
import { t } from "../../i18n";
import { Fold } from "../../ui/fields";
import { PlanChoice, PlanField } from "./PlanField";
import { scenario } from "./plan-store";

const ANCHORS = {
  inflation: [-0.05, 0.2],
  stock_return: [-0.1, 0.3],
  stock_volatility: [0, 0.6],
  long_run_yield: [-0.05, 0.25],
  long_run_short_rate: [-0.05, 0.25],
  ten_year_yield: [-0.05, 0.3],
} as const;

export function Assumptions({ result }: { result: Result }): VNode {
  const words = t().assumptions;
  const implied = records(result, "market_anchors");
  const preset = valueAt(scenario.value, "market.preset");
  return (
    <section class="card assumptions">
      <h2>{words.title}</h2>
      {words.paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
      <div class="folds">
        <Fold title={words.marketTitle}>
          {preset !== "nl-2022" && <p>{words.otherMarket(String(preset))}</p>}
          {implied.length > 0 &&
            (Object.keys(ANCHORS) as (keyof typeof ANCHORS)[]).map((name) => (
              <PlanField
                key={name}
                path={`market.${name}`}
                {...words.anchors[name]}
                kind="percent"
                min={ANCHORS[name][0]}
                max={ANCHORS[name][1]}
                fallback={Number(
                  Number(implied.find((row) => row.anchor === name)?.value).toFixed(4),
                )}
              />
            ))}
        </Fold>
        <Fold title={words.lifeTitle}>
          <PlanChoice path="person.mortality" {...words.mortality} options={words.mortalities} />
          <PlanField path="person.final_age" {...words.finalAge} whole min={60} max={120} />
          <PlanField
            path="person.time_preference"
            {...words.patience}
            kind="percent"
            min={-0.1}
            max={0.5}
          />
          <PlanField
            path="inflation.unhedgeable_volatility"
            {...words.countryPrices}
            kind="percent"
            min={0}
            max={0.1}
          />
          <PlanField
            path="inflation.group_volatility"
            {...words.groupPrices}
            kind="percent"
            min={0}
            max={0.05}
          />
        </Fold>
      </div>
    </section>
  );
}
