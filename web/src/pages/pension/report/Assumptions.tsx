import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { numberAt, textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { t } from "../../../i18n";
import { Badge } from "../../../ui/Badge";
import { Fold } from "../../../ui/fields";
import { goToField } from "../inputs/go-to-field";
import { PlanChoice, PlanField } from "../inputs/PlanField";
import { countryOf, standardMarket } from "../store/countries";
import { plan, setField } from "../store/plan-store";
import { type Fact, factsOf } from "./facts";
import { anchorsIn, worldFacts } from "./world-facts";

function FactList({ facts }: { facts: Fact[] }): VNode {
  const words = t().assumptions;
  return (
    <dl class="facts">
      {facts.map(({ path, label, value, origin }) => (
        <div key={path}>
          <dt>
            {label}{" "}
            <Badge
              text={
                {
                  example: t().inputs.example,
                  file: words.fromFile,
                  own: undefined,
                  assumed: undefined,
                }[origin]
              }
            />
          </dt>
          <dd>
            {origin === "own" ? (
              value
            ) : (
              <button
                type="button"
                class="link keep-in-print"
                aria-label={words.change(label, value)}
                onClick={() => goToField(path)}
              >
                {value}
              </button>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function World({ result }: { result: Result }): VNode {
  const words = t().assumptions;
  const { settings } = t();
  const market = textAt(result.scenario, "market.preset") ?? standardMarket();
  const used = (path: string): number | undefined => numberAt(result.scenario, path);
  return (
    <div class="folds no-print">
      <Fold title={words.marketTitle}>
        {market !== standardMarket() && (
          <p>
            {words.otherMarket(market)}{" "}
            <button type="button" class="link" onClick={() => setField("market", undefined)}>
              {t().estimates.restore}
            </button>
          </p>
        )}
        {anchorsIn(result).map(([name, value]) => (
          <PlanField
            key={name}
            path={`market.${name}`}
            {...words.anchors[name]}
            kind="percent"
            fallback={value}
          />
        ))}
        <PlanChoice path="bond.kind" {...settings.bondKind} options={settings.bondKinds} />
        <PlanField
          path="bond.maturity"
          {...settings.maturity}
          unit={settings.years}
          fallback={used("bond.maturity")}
        />
      </Fold>
      <Fold title={words.lifeTitle}>
        <PlanChoice path="household.mortality" {...words.mortality} options={words.mortalities} />
        <PlanField
          path="household.final_age"
          {...words.finalAge}
          fallback={used("household.final_age")}
        />
        <PlanField
          path="household.time_preference"
          {...words.patience}
          kind="percent"
          fallback={used("household.time_preference")}
        />
      </Fold>
    </div>
  );
}

function Sheet({ result, facts }: { result: Result; facts: Fact[] }): VNode {
  const words = t().assumptions;
  return (
    <section class="card assumptions">
      <div class="print-only">
        <h2>{words.yourInput}</h2>
        <FactList facts={facts.filter(({ origin }) => origin === "own")} />
      </div>
      <h2>{words.title}</h2>
      <p class="no-print">{words.intro}</p>
      <FactList facts={facts.filter(({ origin }) => origin !== "own")} />
      <div class="print-only">
        <FactList facts={worldFacts(result)} />
      </div>
      <World result={result} />
      <h3>{words.leftOutTitle}</h3>
      <ul>
        {[...words.leftOut, words.leftOutIn[countryOf(result.scenario)]].map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
      <p>{words.method}</p>
    </section>
  );
}

/** The plan changes with each step of a slider, but says only where the result's facts came from. */
export function Assumptions({ result }: { result: Result }): VNode {
  const facts = factsOf(result, plan.value);
  return useMemo(() => <Sheet result={result} facts={facts} />, [result, JSON.stringify(facts)]);
}
