import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import { asFailure, Failure } from "../../../engine/failure";
import { run } from "../../../engine/pool";
import { withValue } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { shortAge } from "../../../format/ages";
import { moneyIn, perMonth } from "../../../format/numbers";
import { explain, t } from "../../../i18n";
import { factsOf } from "../report/facts";
import { currencyOf } from "../store/countries";
import { ownScenarios } from "../store/own-scenarios";
import { MOST_PINS, pins, replaceScenario, scenario, setPins } from "../store/plan-store";
import { headlinePeriod, incomeIn, WEATHERS } from "./figures";

const MOST_DIFFERENCES = 4;

function unlabelled(pin: JsonObject): JsonObject {
  return withValue(pin, "label", undefined);
}

/** The inputs in which a what-if differs from the plan on the page. */
function differences(pinned: Result, current: Result): string {
  const now = new Map(factsOf(current).map(({ path, value }) => [path, value]));
  const others = factsOf(pinned).filter(({ path, value }) => now.get(path) !== value);
  const texts = others.slice(0, MOST_DIFFERENCES).map(({ label, value }) => `${label}: ${value}`);
  return [...texts, ...(others.length > MOST_DIFFERENCES ? ["…"] : [])].join("; ");
}

function Amounts({ result }: { result: Result | undefined }): VNode {
  const period = result && headlinePeriod(result);
  return (
    <tr>
      <th scope="row">{period ? t().phases.from(shortAge(period.age)) : "…"}</th>
      {WEATHERS.map((weather) => (
        <td key={weather}>
          {period ? moneyIn(currencyOf(result.scenario), perMonth(incomeIn(period, weather))) : "…"}
        </td>
      ))}
    </tr>
  );
}

function PinName({ index }: { index: number }): VNode {
  const all = pins.value;
  const pin = all[index] ?? {};
  return (
    <input
      aria-label={t().whatIfs.nameOf(index + 1)}
      maxLength={60}
      value={typeof pin.label === "string" ? pin.label : ""}
      onInput={(event) =>
        setPins(all.with(index, { ...pin, label: event.currentTarget.value }), `pin ${index}`)
      }
    />
  );
}

function Pin({
  index,
  outcome,
  current,
}: {
  index: number;
  outcome: Result | Failure | undefined;
  current: Result;
}): VNode {
  const words = t().whatIfs;
  const all = pins.value;
  const hasFailed = outcome instanceof Failure;
  return (
    <tbody>
      <tr class="pin-head">
        <td colSpan={4}>
          <div class="pin-actions">
            <PinName index={index} />
            <button
              type="button"
              class="link"
              onClick={() => replaceScenario(unlabelled(all[index] ?? {}))}
            >
              {words.use}
            </button>
            <button type="button" class="link" onClick={() => setPins(all.toSpliced(index, 1))}>
              {words.remove}
            </button>
          </div>
          <p class={hasFailed ? "error-text" : "hint keep-in-print"}>
            {outcome && (hasFailed ? explain(outcome) : differences(outcome, current))}
          </p>
        </td>
      </tr>
      {outcome !== undefined && !hasFailed && <Amounts result={outcome} />}
    </tbody>
  );
}

export function WhatIfs({ result }: { result: Result }): VNode {
  const words = t().whatIfs;
  const all = pins.value;
  const batch = useBatch<Result | Failure>();
  const solved = JSON.stringify(all.map(unlabelled));
  const scenarios = ownScenarios.value;
  useEffect(() => {
    const pinned: JsonObject[] = JSON.parse(solved);
    const analysis = { best_plan: false };
    void batch.start(
      pinned.map(
        (pin) => (options) => run({ ...pin, analysis }, { ...options, scenarios }).catch(asFailure),
      ),
    );
  }, [batch, solved, scenarios]);

  function pin(): void {
    const names = [1, 2, 3].map(words.name);
    const label = names.find((name) => all.every((other) => other.label !== name));
    setPins([...all, { ...scenario.value, label }]);
  }

  return (
    <section class={`card what-ifs ${all.length === 0 ? "no-print" : ""}`}>
      <h2>{words.title}</h2>
      <p class="no-print">{words.intro}</p>
      {all.length > 0 && (
        <table>
          <thead>
            <tr>
              <th scope="col">{t().phases.net}</th>
              {WEATHERS.map((weather) => (
                <th key={weather} scope="col">
                  {t().weather[weather]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr class="pin-head">
              <td colSpan={4}>
                <strong>{words.now}</strong>
              </td>
            </tr>
            <Amounts result={result} />
          </tbody>
          {all.map((_, index) => (
            <Pin key={index} index={index} outcome={batch.results.value[index]} current={result} />
          ))}
        </table>
      )}
      <button type="button" disabled={all.length >= MOST_PINS} onClick={pin}>
        {all.length < MOST_PINS ? words.pin : words.full}
      </button>
    </section>
  );
}
