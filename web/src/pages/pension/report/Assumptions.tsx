import type { VNode } from "preact";
import { records } from "../../../engine/result";
import { numberAt, textAt } from "../../../engine/scenario";
import type { Result, Row } from "../../../engine/types";
import { plainPercent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { Badge } from "../../../ui/Badge";
import { Fold } from "../../../ui/fields";
import { goToField } from "../inputs/go-to-field";
import { PlanChoice, PlanField } from "../inputs/PlanField";
import { countryOf, standardMarket } from "../store/countries";
import { settingIn } from "../store/fields";
import { setField } from "../store/plan-store";
import { type Fact, factsOf } from "./facts";

function anchorsIn(result: Result): [Row<"market_anchors">["anchor"], number][] {
  return records(result, "market_anchors").map(({ anchor, value }) => [
    anchor,
    Number(value.toFixed(4)),
  ]);
}

function FactList({ facts }: { facts: Fact[] }): VNode {
  const words = t().assumptions;
  return (
    <dl class="facts">
      {facts.map(({ path, label, value, origin }) => (
        <div key={path}>
          <dt>
            {label} <Badge text={origin === "example" ? t().inputs.example : undefined} />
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

/** The report has these in a list, where the page has their fields. */
function worldFacts(result: Result): Fact[] {
  const words = t().assumptions;
  const { settings } = t();
  const named = (names: Record<string, string>, path: string): string =>
    names[textAt(result.scenario, path) ?? ""] ?? "";
  const at = (path: string): number => settingIn(result.scenario, path);
  return [
    ...anchorsIn(result).map(([name, value]) => [words.anchors[name].label, plainPercent(value)]),
    [
      settings.bondKind.label,
      `${named(settings.bondKinds, "bond.kind")}, ${at("bond.maturity")} ${settings.years}`,
    ],
    [words.mortality.label, named(words.mortalities, "household.mortality")],
    [words.finalAge.label, String(at("household.final_age"))],
    [words.patience.label, plainPercent(at("household.time_preference"))],
  ].map(([label = "", value = ""]) => ({ path: label, label, value, origin: "own" }));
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

export function Assumptions({ result }: { result: Result }): VNode {
  const words = t().assumptions;
  const facts = factsOf(result);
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
