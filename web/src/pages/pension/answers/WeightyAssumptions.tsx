import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useBatch } from "../../../engine/batch";
import type { LiveRun } from "../../../engine/live-run";
import { run } from "../../../engine/pool";
import { numberAt, rowsAt, valueAt, withValues } from "../../../engine/scenario";
import type { JsonObject, Result } from "../../../engine/types";
import { money, perMonth, plainPercent } from "../../../format/numbers";
import { t } from "../../../i18n";
import { goToField } from "../inputs/go-to-field";
import { COMMON_PLANS } from "../store/common-plans";
import { projectionOf } from "../store/countries";
import { fundOf } from "../store/funds";
import { ownScenarios } from "../store/own-scenarios";
import { isExample, joinedScenario } from "../store/plan-store";
import { whose } from "../words";
import { headlinePeriod, invests, peopleIn } from "./figures";

/** An assumption shows once another likely value moves the expected pension by more than this. */
const WEIGHTY = 0.05;

interface Alternative {
  path: string;
  value: JsonObject[string];
  say(change: string): string;
}

function alternatives(scenario: JsonObject, result: Result): Alternative[] {
  const words = t().answer.weighty;
  const people = peopleIn(result);
  return people.flatMap(({ contribution_rate: rate }, index) => {
    const person = valueAt(scenario, `people[${index}]`);
    const rights = rowsAt(person, "rights");
    const isOpen = (right: JsonObject): boolean => right.indexed === undefined && !right.conversion;
    const lacks = (name: string): boolean => valueAt(person, name) === undefined;
    const one = (
      name: string,
      value: Alternative["value"],
      say: Alternative["say"],
    ): Alternative => ({
      path: `people[${index}].${name}`,
      value,
      say: (change) => whose(say(change), index, people.length),
    });
    return [
      lacks("scheme.contribution_rate") &&
        !fundOf(person) &&
        !!numberAt(person, "wage") &&
        rate > 0 &&
        one("scheme.contribution_rate", rate / 2, (change) =>
          words.contribution(plainPercent(rate), plainPercent(rate / 2), change),
        ),
      rights.some(isOpen) &&
        one(
          "rights",
          rights.map((right) => (isOpen(right) ? { ...right, indexed: false } : right)),
          words.indexed,
        ),
      lacks("plan") && invests(result, index) && one("plan", COMMON_PLANS.offensive, words.plan),
    ].filter((each) => each !== false);
  });
}

function expected(result: Result): number {
  return headlinePeriod(result)?.net_p50 ?? NaN;
}

export function WeightyAssumptions({ live }: { live: LiveRun }): VNode | null {
  const changes = useBatch<[path: string, change: number] | undefined>();
  const scenario = joinedScenario.value;
  const result = live.result.value;
  const isDone = live.stage.value === "done";
  const all = result && !isExample.value ? alternatives(scenario, result) : [];
  useEffect(() => {
    if (!isDone || !result) return changes.clear();
    const scenarios = ownScenarios.peek();
    void changes.start(
      all.map(({ path, value }) => async (options) => {
        const other = projectionOf(withValues(scenario, { [path]: value }));
        const change = expected(await run(other, { ...options, scenarios })) - expected(result);
        return Math.abs(change) > WEIGHTY * expected(result) ? [path, change] : undefined;
      }),
    );
  }, [changes, scenario, isDone]);
  const weighty = new Map(changes.results.value.filter((each) => each !== undefined));
  const { more, less, check } = t().answer.weighty;
  return (
    <>
      {all.map(({ path, say }) => {
        const change = weighty.get(path);
        return (
          change !== undefined && (
            <p key={path} class="finding" data-testid="weighty">
              {say((change > 0 ? more : less)(money(Math.abs(perMonth(change)))))}{" "}
              <button type="button" class="link" onClick={() => goToField(path)}>
                {check}
              </button>
            </p>
          )
        );
      })}
    </>
  );
}
