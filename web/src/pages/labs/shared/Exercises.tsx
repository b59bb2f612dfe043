import type { VNode } from "preact";
import { addressOf } from "../../../app/route";
import { useBatch } from "../../../engine/batch";
import { run } from "../../../engine/pool";
import { figure } from "../../../engine/result";
import type { Result } from "../../../engine/types";
import { say, words } from "../words";
import type { LabSetting } from "./address";
import { BatchControls } from "./BatchControls";
import { FORMATS } from "./charts";
import type { Exercise, Format, Lesson } from "./lesson";
import { scenarioOf } from "./settings";

function filledIn(answer: string, own: Result, opening: Result): string {
  return answer.replace(/\{(opening\.)?(\w+):(\w+)\}/g, (_, isOpening, name, format: Format) =>
    FORMATS[format](figure(isOpening ? opening : own, name) ?? Number.NaN),
  );
}

interface Props {
  lesson: Lesson;
  setting: LabSetting;
}

function Task({ lesson, setting, exercise }: Props & { exercise: Exercise }): VNode {
  const batch = useBatch<Result>();
  const [own, opening = own] = batch.results.value;
  const isAnswered = own && opening && batch.results.value.every(Boolean);

  function reveal(): void {
    const settings = exercise.answer[0].includes("{opening.")
      ? [exercise, { scenario: exercise.from ?? {} }]
      : [exercise];
    void batch.start(settings.map((each) => (options) => run(scenarioOf(lesson, each), options)));
  }

  function show(event: MouseEvent): void {
    event.preventDefault();
    setting.goTo(exercise.id);
    document.querySelector(".stage")?.scrollIntoView();
  }

  return (
    <li>
      <p>
        {say(exercise.task)}{" "}
        <a href={addressOf(`labs/${lesson.model}`, { try: exercise.id })} onClick={show}>
          {words("Go to this setting", "Ga naar deze instelling")}
        </a>
      </p>
      <p class="solution" role="status">
        {isAnswered && filledIn(say(exercise.answer), own, opening)}
      </p>
      {!isAnswered && (
        <BatchControls batch={batch}>
          <button type="button" onClick={reveal}>
            {words("Show the answer", "Toon het antwoord")}
          </button>
        </BatchControls>
      )}
    </li>
  );
}

export function Exercises({ lesson, setting }: Props): VNode {
  return (
    <section id="exercises" class="card exercises" tabIndex={-1}>
      <h2>{words("Exercises", "Opgaven")}</h2>
      <p>
        {words(
          "Each starts from the opening setting. Guess first, then try it.",
          "Elke opgave begint bij de begininstelling. Raad eerst, en probeer het dan.",
        )}
      </p>
      <ol>
        {lesson.exercises.map((exercise) => (
          <Task key={exercise.id} lesson={lesson} setting={setting} exercise={exercise} />
        ))}
      </ol>
    </section>
  );
}
