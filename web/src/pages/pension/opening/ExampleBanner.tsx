import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberAt, textAt } from "../../../engine/scenario";
import type { Result } from "../../../engine/types";
import { yearOf } from "../../../format/months";
import { moneyIn } from "../../../format/numbers";
import { t } from "../../../i18n";
import { factsOf } from "../report/facts";
import { currencyOf } from "../store/countries";
import { confirmExamples, examples, isExample, people, plan, scenario } from "../store/plan-store";
import { currentView } from "../views";
import { Opening } from "./Opening";

function describeExample(): string {
  const [person] = people.value;
  const amount = (name: string): string =>
    moneyIn(currencyOf(scenario.value), numberAt(person, name) ?? 0);
  return t().opening.example(yearOf(textAt(person, "born") ?? ""), amount("wage"), amount("pot"));
}

/** Says what in the answer is not yet the user's own, and starts the opening questions. */
export function ExampleBanner({ result }: { result: Result | undefined }): VNode {
  const words = t().opening;
  const [isAsking, setIsAsking] = useState(false);
  const left = (result ? factsOf(result, plan.value) : []).filter(
    ({ origin }) => origin === "example",
  );
  const isMixed = !isExample.value && left.length > 0;
  return (
    <>
      {(isExample.value || isMixed) && (
        <div class="notice example-banner">
          <p>
            {isMixed
              ? words.stillExample(left.map(({ label, value }) => `${label}: ${value}`).join("; "))
              : `${currentView.value === "" ? words.pitch : ""} ${describeExample()}`}
          </p>
          {isMixed ? (
            <button type="button" onClick={confirmExamples}>
              {words.theseAreRight}
            </button>
          ) : null}
          {examples.value.some((path) => path.startsWith("people[0]")) && (
            <button type="button" class="primary" onClick={() => setIsAsking(true)}>
              {words.title}
            </button>
          )}
        </div>
      )}
      {isAsking && <Opening onClose={() => setIsAsking(false)} />}
    </>
  );
}
