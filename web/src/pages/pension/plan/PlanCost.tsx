import type { VNode } from "preact";
import { Chart } from "../../../charts/Chart";
import { joinResults } from "../../../engine/parts";
import { valueAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { money, percent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Toggle } from "../../../ui/fields";
import { glidePathChart, lossChart } from "../answers/charts";
import { Detail, type Details } from "../answers/Detail";
import { amountOf, investorsIn, peopleIn, rowsIn } from "../answers/figures";
import { shownPerson } from "../store/household";
import { whose } from "../words";
import { handlesFor } from "./dragging";
import { PlanEditor } from "./PlanEditor";
import { Profiles } from "./Profiles";

/** Of a plan that the user has not named, the page claims no cost. */
export function hasNamedPlans(result: Result): boolean {
  return investorsIn(result).every((index) => valueAt(result.scenario, `people[${index}].plan`));
}

/** While only an own plan moves, the quick result has its loss, and the best path still holds. */
export function withOwnPlan(result: Result, details: Details): Details {
  const { result: full, isCurrent } = details;
  if (isCurrent || !full || amountOf(result, "plan_cost_per_month") === undefined) return details;
  return { result: joinResults(result, [full]), isCurrent: true };
}

export function Cost({ result, isBrief }: { result: Result; isBrief?: boolean }): VNode | null {
  const words = t().plan;
  const cost = amountOf(result, "plan_cost_per_month");
  const effect = amountOf(result, "plan_effect");
  if (cost === undefined || effect === undefined) return null;
  if (!hasNamedPlans(result)) return <p class="verdict">{words.unnamed}</p>;
  if (isBrief)
    return (
      <p class="verdict">{cost < 0.5 ? t().views.nothingMissed : t().views.missed(money(cost))}</p>
    );
  return (
    <div class="verdict">
      <p>
        <strong data-testid="plan-cost">{money(cost)}</strong> {words.aMonth}
      </p>
      <p>{words.meaning(percent(-effect, 1))}</p>
    </div>
  );
}

export function OwnPath({
  result,
  index,
  level,
}: {
  result: Result;
  index: number;
  level?: 3;
}): VNode {
  const { charts, views } = t();
  const title = whose(charts.glidePath.title, index, peopleIn(result).length);
  const own = valueAt(result.scenario, `people[${index}].plan`) ? charts.yours : views.assumedPlan;
  return (
    <Chart
      level={level}
      spec={{ ...glidePathChart(result, index, title, own), handles: handlesFor(result, index) }}
    />
  );
}

export function PlanCost({ result, details }: { result: Result; details: Details }): VNode {
  const investors = investorsIn(result);
  const index = investors.find((each) => each === shownPerson.value) ?? investors[0] ?? 0;
  const show = (chosen: number): void => {
    shownPerson.value = chosen;
  };
  return (
    <section class="card plan-cost">
      <h2>{t().plan.title}</h2>
      <Detail details={withOwnPlan(result, details)}>
        {(full) => (
          <>
            <Cost result={full} />
            {investors.length > 1 && (
              <Toggle
                label={t().plan.whosePot}
                value={index}
                options={[
                  [0, t().plan.myPot],
                  [1, t().plan.partnersPot],
                ]}
                onChange={show}
              />
            )}
            <div class="pictures">
              {investors.map((each) => (
                <div key={each} class={each === index ? undefined : "offstage"}>
                  <OwnPath result={full} index={each} level={3} />
                </div>
              ))}
              {rowsIn(full, "loss_curve").length > 0 && (
                <Chart
                  level={3}
                  spec={lossChart(
                    full,
                    hasNamedPlans(full) ? amountOf(full, "plan_cost_per_month") : undefined,
                  )}
                />
              )}
            </div>
          </>
        )}
      </Detail>
      <PlanEditor key={index} result={result} index={index} />
      <Profiles result={result} details={details} />
    </section>
  );
}
