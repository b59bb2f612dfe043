import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { isEmbedded } from "../../app/place";
import { dropParameter, route } from "../../app/route";
import { asFailure } from "../../engine/failure";
import type { Problem } from "../../engine/types";
import { explain, t } from "../../i18n";
import { decodeLink } from "../../sharing/link";
import { Notice } from "../../ui/Notice";
import { openPreset, openScenario } from "./store/open-scenario";
import { isVisiting, keepVisited, visit } from "./store/plan-store";

export function leaveSharedPlan(): void {
  dropParameter("s");
  dropParameter("preset");
}

/** Opens the address's share link or preset, if it has one, beside the visitor's own plan. */
export function SharedPlan(): VNode | null {
  const link = route.value.query.get("s");
  const preset = route.value.query.get("preset");
  const problem = useSignal<Problem | undefined>(undefined);
  useEffect(() => {
    if (link === null && preset === null) return;
    let wanted = true;
    const open = async (): Promise<void> => {
      const shared = link === null ? undefined : decodeLink(link);
      const opened = await (shared
        ? openScenario(JSON.stringify(shared.scenario), shared)
        : openPreset(preset ?? ""));
      if (wanted && opened) visit(opened);
    };
    open().catch((error: unknown) => {
      problem.value = asFailure(error);
    });
    return () => {
      wanted = false;
      problem.value = undefined;
      if (isVisiting.peek()) visit(undefined);
    };
  }, [link, preset, problem]);

  const words = t().shared;
  const keep = (): void => {
    keepVisited();
    leaveSharedPlan();
  };
  if (problem.value) {
    return (
      <Notice tone="error" actions={[{ label: t().app.close, run: leaveSharedPlan }]}>
        {words.cannotOpen} {explain(problem.value)}
      </Notice>
    );
  }
  // In a frame, the plan is simply where the host has its visitors start.
  return isVisiting.value && !isEmbedded ? (
    <Notice
      actions={[
        { label: words.keep, run: keep },
        { label: words.back, run: leaveSharedPlan },
      ]}
    >
      {words.viewing}
    </Notice>
  ) : null;
}
