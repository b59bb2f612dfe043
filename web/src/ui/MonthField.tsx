import type { VNode } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { parseMonth } from "../format/months";
import { explainPlainly, t } from "../i18n";
import { Badge } from "./Badge";
import { formGeneration, scenarioProblem, useUnfinished } from "./form-state";

interface Props {
  path?: string;
  label: string;
  hint?: string;
  badge?: string;
  min: string;
  max: string;
  value: string | undefined;
  onChange(month: string): void;
}

function show(month: string): string {
  return month.split("-").reverse().join("-");
}

/** A month and a year in one field, which a phone's number pad can fill. */
export function MonthField({ path, label, hint, badge, min, max, value, onChange }: Props): VNode {
  const id = useId();
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const [isTyping, setIsTyping] = useState(false);
  const generation = formGeneration.value;
  useEffect(() => setDraft(undefined), [generation]);

  const read = (text: string): string | undefined => {
    const month = parseMonth(text);
    return month && month >= min && month <= max ? month : undefined;
  };
  const unfinished = draft !== undefined && read(draft) === undefined;
  useUnfinished(id, unfinished);

  function type(text: string): void {
    setDraft(text);
    setIsTyping(true);
    const month = read(text);
    if (month) onChange(month);
  }

  function leave(): void {
    setIsTyping(false);
    if (!unfinished) setDraft(undefined);
  }

  const problem = scenarioProblem.value;
  // A month is wrong until its last digit, so the complaint waits for a whole year.
  const error = unfinished
    ? (!isTyping || /\d{4}/.test(draft.replace(/^\d{4,5}$/, ""))) &&
      t().field.monthRange(label, draft.trim(), show(min), show(max))
    : path &&
      problem?.path === path &&
      `${t().field.refused(label, show(value ?? ""))} ${explainPlainly(problem)}`;
  return (
    <div class="field number-field month" data-path={path}>
      <div>
        <label for={id}>{label}</label> <Badge text={badge} />
      </div>
      <div class={`input ${error ? "invalid" : ""}`}>
        <input
          id={id}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          placeholder={t().field.monthPattern}
          value={draft ?? (value ? show(value) : "")}
          aria-invalid={unfinished || !!error}
          aria-describedby={`${id}-note`}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={leave}
        />
      </div>
      <div id={`${id}-note`} class="note">
        {hint && <p class="hint">{hint}</p>}
        <div aria-live="polite">{error && <p class="error-text">{error}</p>}</div>
      </div>
    </div>
  );
}
