import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useBatch } from "../../engine/batch";
import { run } from "../../engine/pool";
import { figure } from "../../engine/result";
import { numberAt, withValue } from "../../engine/scenario";
import type { JsonObject, Result } from "../../engine/types";
import { money, plain, plainPercent } from "../../format/numbers";
import { explain, t } from "../../i18n";
import { DataTable } from "../../ui/DataTable";
import { Notice } from "../../ui/Notice";
import { MOST_PINS, pins, replaceScenario, scenario, setPins } from "./plan-store";
import { monthlyPension, WEATHERS } from "./weather";

function unlabelled(pin: JsonObject): JsonObject {
  return withValue(pin, "label", undefined);
}

/** A row's heading, and how to fill it from a result. */
function comparedFigures(): [string, (result: Result) => ComponentChildren][] {
  const { inputs, weather, whatIfs } = t();
  const input = (path: string, format: (value: number) => string) => (result: Result) => {
    const value = numberAt(result.scenario, path);
    return value === undefined ? whatIfs.byAge : format(value);
  };
  return [
    ...WEATHERS.map((name): [string, (result: Result) => VNode] => [
      weather[name],
      (result) => <strong>{money(monthlyPension(result, name).total)}</strong>,
    ]),
    [
      whatIfs.planCost,
      (result) => {
        const cost = figure(result, "plan_cost_per_month");
        return cost === undefined ? "–" : money(Math.max(cost, 0));
      },
    ],
    [inputs.retirementAge, input("person.retirement_age", plain)],
    [inputs.contribution.label, input("scheme.contribution_rate", plainPercent)],
    [inputs.wage, input("income.wage", money)],
    [inputs.pot, input("person.wealth", money)],
  ];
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

export function WhatIfs({ result }: { result: Result }): VNode {
  const words = t().whatIfs;
  const all = pins.value;
  const batch = useBatch<Result>();
  const solved = JSON.stringify(all.map(unlabelled));
  useEffect(() => {
    const scenarios: JsonObject[] = JSON.parse(solved);
    void batch.start(scenarios.map((pin) => (options) => run(pin, options)));
  }, [batch, solved]);

  function pin(): void {
    const names = [1, 2, 3].map(words.name);
    const label = names.find((name) => all.every((other) => other.label !== name));
    setPins([...all, { ...scenario.value, label }]);
  }

  const results = [result, ...all.map((_, i) => batch.results.value[i])];
  const actions = all.map((pinned, index) => (
    <div key={index} class="pin-actions">
      <button type="button" class="link" onClick={() => replaceScenario(unlabelled(pinned))}>
        {words.use}
      </button>
      <button type="button" class="link" onClick={() => setPins(all.filter((_, i) => i !== index))}>
        {words.remove}
      </button>
    </div>
  ));
  return (
    <section class={`card what-ifs ${all.length === 0 ? "no-print" : ""}`}>
      <h2>{words.title}</h2>
      <p>{words.intro}</p>
      {batch.failure.value && <Notice tone="error">{explain(batch.failure.value)}</Notice>}
      {all.length > 0 && (
        <DataTable
          label={words.title}
          head={["", words.now, ...all.map((_, index) => <PinName key={index} index={index} />)]}
          rows={[
            ...comparedFigures().map(([heading, cell]) => [
              heading,
              ...results.map((each) => (each ? cell(each) : "…")),
            ]),
            [
              <span key="" class="visually-hidden">
                {words.actions}
              </span>,
              "",
              ...actions,
            ],
          ]}
        />
      )}
      <button type="button" disabled={all.length >= MOST_PINS} onClick={pin}>
        {all.length < MOST_PINS ? words.pin : words.full}
      </button>
    </section>
  );
}
