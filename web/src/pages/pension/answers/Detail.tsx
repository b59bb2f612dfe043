import type { ComponentChildren, VNode } from "preact";
import type { Result } from "../../../engine/types";
import { t } from "../../../i18n";

/** Only the full run has the analyses. Until it is in, the previous ones stay, marked as such. */
export interface Details {
  result: Result | undefined;
  isCurrent: boolean;
}

interface Props {
  details: Details;
  children(result: Result): ComponentChildren;
}

export function Detail({ details: { result, isCurrent }, children }: Props): VNode {
  return (
    <div class={`detail ${isCurrent ? "" : "stale"}`} aria-busy={!isCurrent}>
      {!isCurrent && <p class="badge">{result ? t().status.staleShort : t().status.solving}</p>}
      {result && children(result)}
    </div>
  );
}
