import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { JsonObject } from "../../../engine/types";
import { say, translated, words } from "../words";
import type { Lesson } from "./lesson";
import { schemaAt, schemaOf } from "./schema";
import { valueText } from "./setting-text";

function goToSlider(path: string): void {
  const slider = document.querySelector<HTMLElement>(`[data-path="${path}"] [type=range]`);
  slider?.scrollIntoView({ block: "center" });
  slider?.focus();
}

/** Marks the symbols that have a slider, and lights each up while its slider has the focus. */
function tieToSliders(card: HTMLElement, lesson: Lesson): () => void {
  const tied = [...card.querySelectorAll("mi, msub, msubsup")].flatMap((element) => {
    const [base, index] = element.children;
    const name = index ? `${base?.textContent}${index.textContent}` : element.textContent;
    const path = lesson.controls.find(({ symbol }) => symbol === name)?.path;
    return path ? { element, path } : [];
  });
  const ending = new AbortController();
  const until = { signal: ending.signal };
  for (const { element, path } of tied) {
    element.classList.add("symbol");
    element.addEventListener("click", () => goToSlider(path), until);
  }
  const light = (): void => {
    const inFocus = document.activeElement?.closest("[data-path]")?.getAttribute("data-path");
    for (const { element, path } of tied) element.classList.toggle("lit", path === inFocus);
  };
  document.addEventListener("focusin", light, until);
  return () => ending.abort();
}

export function Model({ lesson, scenario }: { lesson: Lesson; scenario: JsonObject }): VNode {
  const card = useRef<HTMLElement>(null);
  useEffect(() => (card.current ? tieToSliders(card.current, lesson) : undefined), [lesson]);
  return (
    <section ref={card} id="model" class="card model" tabIndex={-1}>
      <h2>{words("The model", "Het model")}</h2>
      {lesson.equations.map(({ math, meaning }) => (
        <div key={math} class="equation">
          {/* The build makes this from our own source */}
          <div dangerouslySetInnerHTML={{ __html: math }} />
          <p>{say(meaning)}</p>
        </div>
      ))}
      <p class="hint">
        {words("Each coloured symbol has a slider:", "Elk gekleurd symbool heeft een schuif:")}
      </p>
      <div class="actions">
        {lesson.controls.map(({ path, symbol }) => {
          const field = schemaAt(schemaOf(lesson.model), path);
          const value = valueText(lesson, scenario, path);
          return (
            symbol && (
              <button key={path} type="button" onClick={() => goToSlider(path)}>
                <span class="symbol">{symbol}</span>
                {value !== undefined && ` = ${value}`} · {translated(field.title)}
              </button>
            )
          );
        })}
      </div>
    </section>
  );
}
