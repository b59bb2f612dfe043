import type { VNode } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import type { Json } from "../../../engine/types";
import { formGeneration, scenarioProblem, useUnfinished } from "../../../ui/form-state";
import { words } from "../words";
import { explainInLab } from "../words/warnings";

interface Props {
  path: string;
  label: string;
  hint?: string;
  value: Json | undefined;
  onChange(value: Json | undefined): void;
}

/** Vectors and matrices are typed as JSON. */
export function JsonField({ path, label, hint, value, onChange }: Props): VNode {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; error?: string } | undefined>(undefined);
  const generation = formGeneration.value;
  useEffect(() => setDraft(undefined), [generation]);
  useUnfinished(id, draft?.error !== undefined);

  function type(text: string): void {
    try {
      onChange(text.trim() === "" ? undefined : JSON.parse(text));
      setDraft({ text });
    } catch {
      setDraft({
        text,
        error: words(
          "This is not valid JSON. Write a list as [0.01, 0.02].",
          "Dit is geen geldige JSON. Schrijf een lijst als [0.01, 0.02].",
        ),
      });
    }
  }

  const problem = scenarioProblem.value;
  const error =
    draft?.error ?? (problem?.path.startsWith(path) ? explainInLab(problem) : undefined);
  const text =
    draft?.text ?? JSON.stringify(value)?.replaceAll("],", "],\n").replaceAll(",", ", ") ?? "";
  return (
    <div class="field json-field">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        rows={Math.min(text.split("\n").length + Math.floor(text.length / 120), 6)}
        spellcheck={false}
        value={text}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-note`}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => !draft?.error && setDraft(undefined)}
      />
      <div id={`${id}-note`} class="note">
        <p class="hint">{hint}</p>
        <div aria-live="polite">{error && <p class="error-text">{error}</p>}</div>
      </div>
    </div>
  );
}
