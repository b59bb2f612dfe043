import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { addressOf } from "../../../app/route";
import { withEstimates } from "../../../engine/pool";
import { objectAt } from "../../../engine/scenario";
import type { Calibration, JsonObject } from "../../../engine/types";
import { t } from "../../../i18n";
import { downloadScenario } from "../../../sharing/files";
import { encodeLink } from "../../../sharing/link";
import { replaceScenario, scenario } from "../../pension/store/plan-store";
import { LABS } from "../all-labs";
import { say, words } from "../words";

interface Target {
  title: string;
  scenario: JsonObject;
  open(scenario: JsonObject): void;
}

function targets(block: JsonObject): Target[] {
  const pension: Target = {
    title: t().app.myPension,
    scenario: scenario.peek(),
    open(next) {
      replaceScenario(next);
      location.href = addressOf("");
    },
  };
  const labs = LABS.map(
    ({ title, model, start }): Target => ({
      title: say(title),
      scenario: { model, ...start },
      open() {
        location.href = addressOf(`labs/${model}`, { estimate: encodeLink({ scenario: block }) });
      },
    }),
  );
  return [pension, ...labs];
}

/** A button for each page whose model has a place for the estimate. */
export function Apply({ result }: { result: Calibration }): VNode {
  const [takers, setTakers] = useState<Target[]>([]);
  useEffect(() => {
    const estimates = JSON.stringify({ block: result.block });
    const tries = targets(objectAt(result, "block")).map(async (target) => ({
      ...target,
      scenario: await withEstimates(target.scenario, estimates),
    }));
    void Promise.allSettled(tries).then((outcomes) =>
      setTakers(outcomes.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []))),
    );
  }, [result]);
  return (
    <section class="card">
      <h2>{words("Use this estimate in", "Gebruik deze schatting in")}</h2>
      <div class="actions">
        {takers.map((target) => (
          <button key={target.title} type="button" onClick={() => target.open(target.scenario)}>
            {target.title}
          </button>
        ))}
      </div>
      <p class="hint">
        {words(
          "To combine several, save each one and open it with “Open scenario” in a lab.",
          "Wil je er meer combineren, sla ze dan op en open ze met ‘Scenario openen’ in een lab.",
        )}
      </p>
      <button
        type="button"
        class="link"
        onClick={() => downloadScenario(String(result.request.estimator), result)}
      >
        {words("Save the estimate", "Schatting opslaan")}
      </button>
    </section>
  );
}
