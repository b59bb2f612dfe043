import type { VNode } from "preact";
import { sameJson } from "../../../engine/scenario";
import type { JsonObject } from "../../../engine/types";
import { say, words } from "../words";
import { goToSetting } from "./address";
import type { Lesson, Text } from "./lesson";
import { scenarioOf } from "./settings";
import { Claims } from "./Verdict";

const PARTS: [id: string, name: Text][] = [
  ["model", ["The model", "Het model"]],
  ["exercises", ["Exercises", "Opgaven"]],
  ["check", ["Check the paper", "Controleer het artikel"]],
];

function goToPart(id: string): void {
  const part = document.getElementById(id);
  part?.scrollIntoView();
  part?.focus();
}

export function Introduction({ lesson }: { lesson: Lesson }): VNode {
  return (
    <div class="lesson-opening">
      <div class="lab-intro">
        <p class="hint">{lesson.citation}</p>
        <h1>{say(lesson.title)}</h1>
        <p class="lead">{say(lesson.question)}</p>
        <p>{lesson.answer.map(say).join(" ")}</p>
        <div class="actions">
          {PARTS.map(([id, name]) => (
            <button key={id} type="button" class="link" onClick={() => goToPart(id)}>
              {say(name)} ↓
            </button>
          ))}
        </div>
      </div>
      <Claims paper={lesson.paper} />
    </div>
  );
}

export function Experiments({ lesson, scenario }: { lesson: Lesson; scenario: JsonObject }): VNode {
  const isOpening = sameJson(scenarioOf(lesson), scenario);
  const current = lesson.experiments.find((each) => sameJson(scenarioOf(lesson, each), scenario));
  return (
    <section class="experiments" aria-label={words("Experiments", "Experimenten")}>
      <div class="actions">
        <button type="button" aria-pressed={isOpening} onClick={() => goToSetting()}>
          {words("Opening setting", "Begininstelling")}
        </button>
        {lesson.experiments.map((each) => (
          <button
            key={each.id}
            type="button"
            aria-pressed={each === current}
            onClick={() => goToSetting(each.id)}
          >
            {say(each.label)}
          </button>
        ))}
      </div>
      <p role="status">{current && say(current.note)}</p>
    </section>
  );
}
