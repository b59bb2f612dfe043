import type { VNode } from "preact";
import { say, words } from "../words";
import type { LabSetting } from "./address";
import type { Lesson, Text } from "./lesson";
import { Claims } from "./Verdict";

const WITH_BUTTON = 4;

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

export function Title({ lesson }: { lesson: Lesson }): VNode {
  return (
    <div class="lab-title">
      <h1>{say(lesson.title)}</h1>
      <p>{say(lesson.question)}</p>
    </div>
  );
}

/** The lesson's answer, beside the verdict on the paper. */
export function Introduction({ lesson }: { lesson: Lesson }): VNode {
  return (
    <div class="lesson-opening">
      <section class="card lab-intro">
        <h2>{words("In short", "In het kort")}</h2>
        <p>{lesson.answer.map(say).join(" ")}</p>
        <p class="hint" lang="en">
          {lesson.citation}
        </p>
        <div class="actions">
          {PARTS.map(([id, name]) => (
            <button key={id} type="button" class="link" onClick={() => goToPart(id)}>
              {say(name)} ↓
            </button>
          ))}
        </div>
      </section>
      <Claims lesson={lesson} />
    </div>
  );
}

export function Experiments({ lesson, setting }: { lesson: Lesson; setting: LabSetting }): VNode {
  const id = setting.id();
  const current = lesson.experiments.find((each) => each.id === id);
  const folded = lesson.experiments.slice(WITH_BUTTON);
  const isFolded = folded.some((each) => each === current);
  const more = words("More experiments", "Meer experimenten");
  return (
    <section class="experiments" aria-label={words("Experiments", "Experimenten")}>
      <div class="actions">
        <button type="button" aria-pressed={id === ""} onClick={() => setting.goTo()}>
          {words("Opening setting", "Begininstelling")}
        </button>
        {lesson.experiments.slice(0, WITH_BUTTON).map((each) => (
          <button
            key={each.id}
            type="button"
            aria-pressed={each === current}
            onClick={() => setting.goTo(each.id)}
          >
            {say(each.label)}
          </button>
        ))}
        {folded.length > 0 && (
          <select
            aria-label={more}
            class={isFolded ? "chosen" : ""}
            value={isFolded ? id : ""}
            onChange={(event) => setting.goTo(event.currentTarget.value)}
          >
            <option value="" disabled>
              {more}
            </option>
            {folded.map((each) => (
              <option key={each.id} value={each.id}>
                {say(each.label)}
              </option>
            ))}
          </select>
        )}
      </div>
      <p role="status">{current && say(current.note)}</p>
    </section>
  );
}
