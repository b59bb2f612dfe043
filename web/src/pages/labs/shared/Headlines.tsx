import type { VNode } from "preact";
import type { Result, SummaryName } from "../../../engine/types";

export interface Figure {
  name: SummaryName;
  label: string;
  /** With an error, it leaves out the digits that this makes meaningless. */
  format(value: number, error?: number): string;
}

interface Props {
  figures: Figure[];
  result?: Result;
  /** Another result, whose figure stands under each one that differs. */
  opening?: Result;
}

/** A figure that a preview leaves rough waits for the checked run. */
export function Headlines({ figures, result, opening }: Props): VNode {
  return (
    <dl class="headlines">
      {figures.map(({ name, label, format }) => {
        const estimate = result?.summary[name];
        if (!estimate) return null;
        if (estimate.is_rough)
          return (
            <div key={name}>
              <dt>{label}</dt>
              <dd>
                <span data-testid={name}>…</span>
              </dd>
            </div>
          );
        const [value, error] = [estimate.value, estimate.std_error].map((each) =>
          format(each, estimate.std_error),
        );
        const matters =
          /[1-9]/.test(error ?? "") && estimate.std_error > 1e-3 * Math.abs(estimate.value);
        const before =
          name !== "runs" &&
          opening?.summary[name] &&
          format(opening.summary[name].value, estimate.std_error);
        return (
          <div key={name}>
            <dt>{label}</dt>
            <dd>
              <span data-testid={name}>{value}</span>
              {matters && <small> ± {error}</small>}
              {before && before !== value && <small class="before">was {before}</small>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
