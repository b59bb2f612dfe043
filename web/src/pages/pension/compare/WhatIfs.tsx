import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Chart } from "../../../charts/Chart";
import { useBatch } from "../../../engine/batch";
import { asFailure, Failure } from "../../../engine/failure";
import { run } from "../../../engine/pool";
import { textAt, withValue } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { moneyChange, monthly, perMonth } from "../../../format/numbers";
import { explainPlainly, t } from "../../../i18n";
import { DataTable } from "../../../ui/DataTable";
import { ageAt, headlinePeriod, periodAt } from "../answers/figures";
import { currencyOf, projectionOf } from "../store/countries";
import { ownScenarios } from "../store/own-scenarios";
import { type Plan, scenarioOf } from "../store/plan";
import { MOST_PINS, pins, plan, replacePlans, setPins } from "../store/plan-store";
import { DayLess } from "./DayLess";
import { differences, type Life, livesChart, turningPoints } from "./lives";

function named(pin: Plan, label: string | undefined): Plan {
  return { ...pin, scenario: withValue(pin.scenario, "label", label) };
}

function Differences({ own, others }: { own: Life; others: Life[] }): VNode {
  const words = t().whatIfs;
  type Amount = (result: Result) => number | undefined;
  const row = (label: string, amount: Amount): string[] => {
    const base = amount(own.result) ?? NaN;
    const changes = others.map(({ result }) => perMonth(amount(result) ?? NaN) - perMonth(base));
    return [
      label,
      monthly(base),
      ...changes.map((each) => (Number.isNaN(each) ? "–" : moneyChange(each))),
    ];
  };
  const months = turningPoints(
    own.result,
    others.map(({ result }) => result),
  ).filter((month) => periodAt(own.result, month));
  const rows = months.flatMap((month, i) => {
    const from = i === 0 ? words.now : t().phases.from(shortAge(ageAt(own.result, month)));
    const claims = [own, ...others].some(({ result }) => periodAt(result, month)?.benefits);
    return [
      row(from, (result) => periodAt(result, month)?.net_p50),
      ...(claims ? [row(words.benefits, (result) => periodAt(result, month)?.benefits)] : []),
    ];
  });
  return (
    <DataTable
      label={words.table}
      head={[t().phases.net, own.name, ...others.map(({ name }) => name)]}
      rows={[...rows, row(words.inBadWeather, (result) => headlinePeriod(result)?.net_p5)]}
    />
  );
}

function Pin({
  index,
  note,
  isWrong,
}: {
  index: number;
  note: string;
  isWrong: boolean;
}): VNode | null {
  const words = t().whatIfs;
  const all = pins.value;
  const pin = all[index];
  if (!pin) return null;
  return (
    <li>
      <div class="pin-actions">
        <input
          aria-label={words.nameOf(index + 1)}
          maxLength={60}
          value={textAt(pin.scenario, "label") ?? ""}
          onInput={(event) =>
            setPins(all.with(index, named(pin, event.currentTarget.value)), `pin ${index}`)
          }
        />
        <button type="button" class="link" onClick={() => replacePlans(named(pin, undefined))}>
          {words.use}
        </button>
        <button type="button" class="link" onClick={() => setPins(all.toSpliced(index, 1))}>
          {words.remove}
        </button>
      </div>
      <p class={isWrong ? "error-text" : "hint keep-in-print"}>{note}</p>
    </li>
  );
}

export function WhatIfs({ result }: { result: Result }): VNode {
  const words = t().whatIfs;
  const all = pins.value;
  const batch = useBatch<Result | Failure>();
  const solved = JSON.stringify(all.map((pin) => scenarioOf(named(pin, undefined))));
  const scenarios = ownScenarios.value;
  useEffect(() => {
    const pinned: JsonObject[] = JSON.parse(solved);
    void batch.start(
      pinned.map(
        (pin) => (options) => run(projectionOf(pin), { ...options, scenarios }).catch(asFailure),
      ),
    );
  }, [batch, solved, scenarios]);

  function pin(): void {
    const isFree = (name: string): boolean => all.every(({ scenario }) => scenario.label !== name);
    setPins([...all, named(plan.value, [1, 2, 3].map(words.name).find(isFree))]);
  }

  const own = { name: words.mine, plan: plan.value, result };
  const outcomes = all.map((each, i) => {
    const outcome = batch.results.value[i];
    if (!outcome || outcome instanceof Failure) return outcome;
    return {
      name: textAt(each.scenario, "label") || words.name(i + 1),
      plan: each,
      result: outcome,
    };
  });
  // Amounts in another currency cannot be set against ours.
  const others = outcomes.flatMap((life) =>
    life && "result" in life && currencyOf(life.result.scenario) === currencyOf(result.scenario)
      ? life
      : [],
  );
  const noteOn = (life: Life | Failure | undefined): string =>
    life instanceof Failure
      ? explainPlainly(life)
      : life
        ? differences(own, life).join("; ") || words.same
        : "…";
  return (
    <section class={`card what-ifs ${all.length === 0 ? "no-print" : ""}`}>
      <h2>{words.title}</h2>
      <p class="no-print">{words.intro}</p>
      {others.length > 0 && (
        <>
          <Chart level={3} spec={livesChart(own, others)} />
          <Differences own={own} others={others} />
        </>
      )}
      <ul class="pins">
        {outcomes.map((life, index) => (
          <Pin key={index} index={index} note={noteOn(life)} isWrong={life instanceof Failure} />
        ))}
      </ul>
      <button type="button" disabled={all.length >= MOST_PINS} onClick={pin}>
        {all.length < MOST_PINS ? words.pin : words.full}
      </button>
      <DayLess result={result} />
    </section>
  );
}
