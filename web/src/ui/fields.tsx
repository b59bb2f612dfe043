import type { ComponentChildren, VNode } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { Badge } from "./Badge";
import { needsAllFields } from "./form-state";

interface Labelled {
  label: string;
  hint?: string;
}

interface SelectProps<Value> extends Labelled {
  path?: string;
  badge?: string;
  value: Value;
  options: [value: Value, label: string][];
  onChange(value: Value): void;
}

export function SelectField<Value extends string>(props: SelectProps<Value>): VNode {
  const { label, hint, value, options, onChange } = props;
  const id = useId();
  return (
    <div class="field select-field" data-path={props.path}>
      <div>
        <label for={id}>{label}</label> <Badge text={props.badge} />
      </div>
      <select
        id={id}
        value={value}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex]?.[0] ?? value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      {hint && (
        <p id={`${id}-hint`} class="hint note">
          {hint}
        </p>
      )}
    </div>
  );
}

interface ToggleProps<Value> {
  label: string;
  value: Value;
  options: [value: Value, label: string][];
  onChange(value: Value): void;
}

/** A few short choices, all in sight. */
export function Toggle<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: ToggleProps<Value>): VNode {
  return (
    <fieldset class="toggle" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}

interface CheckProps extends Labelled {
  checked: boolean;
  onChange(checked: boolean): void;
}

export function CheckField({ label, hint, checked, onChange }: CheckProps): VNode {
  return (
    <div class="check-field">
      <label>
        <input
          type="checkbox"
          checked={checked}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
        {label}
      </label>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}

interface FileProps {
  label: string;
  accept?: string;
  /** Give one of these two. */
  onFile?(file: File): void;
  onFiles?(files: File[]): void;
}

export function FileButton({ label, accept, onFile, onFiles }: FileProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple={onFiles !== undefined}
        hidden
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          if (files[0]) onFile?.(files[0]);
          onFiles?.(files);
          currentTarget.value = ""; // so that the same file can be chosen again
        }}
      />
    </>
  );
}

interface FoldProps {
  title: string;
  /** Builds its content only once it is opened, so that no step of a slider waits for it. */
  onDemand?: boolean;
  children: ComponentChildren;
}

export function Fold({ title, onDemand, children }: FoldProps): VNode {
  const [wasOpened, setOpened] = useState(false);
  const fold = useRef<HTMLDetailsElement>(null);
  const isBuilt = wasOpened || !onDemand || needsAllFields.value || fold.current?.open;
  const build = (): void => setOpened(true);
  // A click comes before the frame that shows the fold open, and `toggle` may come after it.
  return (
    <details ref={fold} class="fold" onClickCapture={build} onToggle={build}>
      <summary>{title}</summary>
      <div class="fold-body">{isBuilt && children}</div>
    </details>
  );
}
