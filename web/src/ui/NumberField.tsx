import type { VNode } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { Problem } from "../engine/types";
import { decimalMark, plain } from "../format/numbers";
import { asShown, edited, type MarkedText, ungrouped } from "../format/own-marks";
import { parseNumber, type Reading, tidy } from "../format/parse-number";
import { explainPlainly, t } from "../i18n";
import { Badge } from "./Badge";
import { formGeneration, scenarioProblem, useUnfinished } from "./form-state";

export interface NumberSpec {
  /** The scenario field, for errors from the core. */
  path?: string;
  label: string;
  hint?: string;
  /** "percent" shows a fraction times 100. "money" is real money, where 45.000 is thousands. */
  kind?: "plain" | "percent" | "money" | "year" | "age";
  unit?: string;
  min: number;
  max: number;
  whole?: boolean;
  /** Shown while an optional field is empty. Without it, the field is required. */
  placeholder?: string;
  /** What counts while the field is empty. It shows in place of the placeholder. */
  assumed?: number;
  /** The value is per year, and shows per month. */
  perMonth?: boolean;
  badge?: string;
  slider?: [min: number, max: number, step: number];
}

interface Props extends NumberSpec {
  value: number | undefined;
  hideLabel?: boolean;
  /** For readers who can use the core's own words. */
  explain?(problem: Problem): string;
  onChange(value: number | undefined): void;
}

function shownAs(kind: NumberSpec["kind"], number: number): string {
  if (kind === "money") return plain(Math.round(100 * number) / 100, 15);
  const months = Math.round(12 * number);
  const isMonths = kind === "age" && months % 12 > 0 && Math.abs(12 * number - months) < 0.01;
  if (isMonths) return t().field.shortAge(Math.floor(months / 12), months % 12);
  return plain(number, 12, kind !== "year");
}

/** Takes a number as people type it, and shows back what it understood. */
export function NumberField(props: Props): VNode {
  const { label, hint, kind, min, max, slider, value, assumed, onChange } = props;
  const id = useId();
  const scale = kind === "percent" ? 100 : props.perMonth ? 1 / 12 : 1;
  const unit = kind === "percent" ? "%" : props.unit;
  const show = (number: number): string => shownAs(kind, number * scale);
  const placeholder =
    assumed === undefined
      ? props.placeholder
      : show(kind === "money" ? Math.round(assumed * scale) / scale : assumed);
  const allows = (typed: number): boolean =>
    typed >= tidy(min * scale) &&
    typed <= tidy(max * scale) &&
    (!props.whole || Number.isInteger(typed));

  const [draft, setDraft] = useState<MarkedText | undefined>(undefined);
  const shown = draft ?? asShown(value === undefined ? "" : show(value), decimalMark());
  const replacesAll = useRef(false);
  const generation = formGeneration.value;
  useEffect(() => setDraft(undefined), [generation]);

  // Editing the field's own text must not raise a question about how it was meant.
  const read = (typed: MarkedText): Reading =>
    value !== undefined && typed.text === show(value)
      ? { kind: "number", value: tidy(value * scale) }
      : parseNumber(ungrouped(typed), {
          isMoney: kind === "money",
          isAge: kind === "age",
          hasDecimals: typed.marks.some((mark) => mark.isDecimal),
          allows,
        });
  const isUsable = (reading: Reading): boolean =>
    reading.kind === "number" ? allows(reading.value) : reading.kind === "empty" && !!placeholder;
  const reading = draft === undefined ? undefined : read(draft);
  const unfinished = reading !== undefined && !isUsable(reading);
  useUnfinished(id, unfinished);

  function accept(number: number): void {
    setDraft(undefined);
    onChange(number);
  }

  function type(text: string): void {
    const next = edited(shown, text, replacesAll.current);
    replacesAll.current = false;
    setDraft(next);
    const typed = read(next);
    if (isUsable(typed)) onChange(typed.kind === "number" ? tidy(typed.value / scale) : undefined);
  }

  const fromCore =
    props.path && scenarioProblem.value?.path === props.path && scenarioProblem.value;
  const range = t().field.range(
    label,
    draft?.text.trim() ?? "",
    show(min),
    show(max),
    !!props.whole,
  );
  const refusal = (problem: Problem): string => {
    const most = problem.code === "above_legal_limit" ? problem.choices?.[0] : undefined;
    const limit = most
      ? ` ${t().field.atMost(`${show(Number(most))}${kind === "percent" ? "%" : ""}`)}`
      : "";
    return `${t().field.refused(label, shown.text)} ${(props.explain ?? explainPlainly)(problem)}${limit}`;
  };
  const error = unfinished
    ? reading.kind === "ambiguous"
      ? t().field.whichOne
      : range
    : fromCore && refusal(fromCore);

  return (
    <div class={`field number-field ${kind ?? ""}`} data-path={props.path}>
      <div class={props.hideLabel ? "visually-hidden" : undefined}>
        <label for={id}>{label}</label> <Badge text={props.badge} />
      </div>
      <div class={`input ${error ? "invalid" : ""}`}>
        {kind === "money" && <span aria-hidden="true">{unit}</span>}
        <input
          id={id}
          type="text"
          inputMode={min < 0 ? "text" : "decimal"}
          autocomplete="off"
          placeholder={placeholder}
          value={shown.text}
          aria-invalid={!!error}
          aria-describedby={`${id}-unit ${id}-note`}
          onBeforeInput={({ currentTarget: input }) => {
            replacesAll.current =
              input.selectionStart === 0 && input.selectionEnd === input.value.length;
          }}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => !unfinished && setDraft(undefined)}
          onKeyDown={(event) => event.key === "Enter" && !unfinished && setDraft(undefined)}
        />
        <span id={`${id}-unit`} hidden={kind === "money" || !unit}>
          {unit}
        </span>
      </div>
      {slider && (
        <input
          type="range"
          aria-label={t().field.slider(label)}
          aria-valuetext={value === undefined ? placeholder : `${show(value)} ${unit ?? ""}`}
          min={slider[0]}
          max={slider[1]}
          step={slider[2]}
          value={value ?? assumed ?? (slider[0] + slider[1]) / 2}
          onInput={(event) => accept(event.currentTarget.valueAsNumber)}
        />
      )}
      <div id={`${id}-note`} class="note">
        {hint && <p class="hint">{hint}</p>}
        <div aria-live="polite">
          {error && <p class="error-text">{error}</p>}
          {reading?.kind === "ambiguous" &&
            reading.values.map((option) => (
              <button key={option} type="button" onClick={() => accept(tidy(option / scale))}>
                {kind === "age" ? shownAs(kind, option) : plain(option, 12, false)}
              </button>
            ))}
        </div>
      </div>
    </div>
  );
}
