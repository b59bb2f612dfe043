import { effect, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { goOffline } from "../app/offline";
import { isTransient } from "../engine/failure";
import { LiveRun } from "../engine/live-run";
import { explain, t } from "../i18n";
import { hasUnfinishedField, scenarioProblem, showsPreview } from "./form-state";
import { Notice } from "./Notice";

/** The page's one live run. `update` is called again whenever a signal that it reads changes. */
export function useLiveRun(update: (live: LiveRun) => void, inParts = false): LiveRun {
  const live = useMemo(() => new LiveRun(inParts), [inParts]);
  useLayoutEffect(() => {
    // `useSignalEffect` would wait for the next frame.
    const dispose = effect(() => update(live));
    const unmark = live.result.subscribe((result) => {
      showsPreview.value = result !== live.checked.peek();
    });
    return () => {
      dispose();
      unmark();
      live.stop();
      showsPreview.value = false;
    };
  }, [live]);
  useSignalEffect(() => {
    scenarioProblem.value = live.failure.value;
    if (live.stage.value === "done") void goOffline();
  });

  return live;
}

/** Whether the result on the page is not for the input on the page, and will stay that way. */
export function isStale(live: LiveRun): boolean {
  return hasUnfinishedField.value || live.failure.value !== undefined;
}

/** `refining` says what the full run adds, if it is not accuracy. */
export function RunStatus({ live, refining }: { live: LiveRun; refining?: string }): VNode {
  const state = isStale(live) ? "stale" : live.stage.value;
  const busy = state === "solving" || state === "preview" || state === "refining";
  const words = { ...t().status, ...(refining && { refining }) };
  const text = { stale: words.stale, failed: "", done: words.done };
  return (
    <div class="run-status" data-state={state}>
      <span>{busy ? words[state] : live.result.value && text[state]}</span>
      {busy && (
        <progress aria-label={words[state]} value={state === "solving" ? 0 : live.progress.value} />
      )}
    </div>
  );
}

/** The run's error, and those of its warnings that the page does not hide. */
export function RunNotices(props: {
  live: LiveRun;
  hide?: string[];
  explain?: typeof explain;
}): VNode {
  const { live, hide = [], explain: inWords = explain } = props;
  const failure = live.failure.value;
  const warnings = (live.result.value?.warnings ?? []).filter(({ code }) => !hide.includes(code));
  return (
    <>
      {failure && (
        <Notice
          tone="error"
          actions={isTransient(failure) ? [{ label: t().app.retry, run: () => live.retry() }] : []}
        >
          {inWords(failure)}
        </Notice>
      )}
      {[...new Set(warnings.map(inWords))].map((text) => (
        <Notice key={text}>{text}</Notice>
      ))}
    </>
  );
}
