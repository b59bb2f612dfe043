import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { currency } from "../../app/settings";
import { asFailure } from "../../engine/failure";
import type { LiveRun } from "../../engine/live-run";
import type { Problem } from "../../engine/types";
import { explain, t } from "../../i18n";
import { download, downloadScenario, readText } from "../../sharing/files";
import { Dialog } from "../../ui/Dialog";
import { FileButton } from "../../ui/fields";
import { Notice } from "../../ui/Notice";
import { ShareButton } from "../../ui/ShareButton";
import { resultAsCsv } from "./export-csv";
import { openScenario } from "./open-scenario";
import { eraseEverything, isVisiting, replaceScenario, scenario } from "./plan-store";
import { leaveSharedPlan } from "./SharedPlan";

/** A printed report shows every setting, so folds open for it and close again after. */
function useFoldsOpenInPrint(): void {
  useEffect(() => {
    let opened: HTMLDetailsElement[] = [];
    const open = (): void => {
      opened = [...document.querySelectorAll<HTMLDetailsElement>("details:not([open])")];
      for (const fold of opened) fold.open = true;
    };
    const close = (): void => {
      for (const fold of opened) fold.open = false;
    };
    addEventListener("beforeprint", open);
    addEventListener("afterprint", close);
    return () => {
      removeEventListener("beforeprint", open);
      removeEventListener("afterprint", close);
    };
  }, []);
}

export function Keeping({ live }: { live: LiveRun }): VNode {
  const words = t().keeping;
  const result = live.result.value;
  const [opened, setOpened] = useState<Problem | "opened" | undefined>(undefined);
  const [erasing, setErasing] = useState(false);
  useFoldsOpenInPrint();

  async function open(file: File): Promise<void> {
    try {
      const next = await openScenario(await readText(file));
      if (next) replaceScenario(next);
      setOpened("opened");
    } catch (error) {
      setOpened(asFailure(error));
    }
  }

  function save(): void {
    // Without a result for this very input, the input itself is what must not be lost.
    const isCurrent = ["refining", "done"].includes(live.stage.value);
    downloadScenario(words.fileName, result && isCurrent ? result.scenario : scenario.value);
  }

  function erase(): void {
    eraseEverything();
    leaveSharedPlan();
    setErasing(false);
  }

  return (
    <section class="card no-print">
      <h2>{words.title}</h2>
      <p>{isVisiting.value ? words.notKept : words.intro}</p>
      <div class="actions">
        <ShareButton page="" shared={{ scenario: scenario.value, currency: currency.value }} />
        <button type="button" onClick={save}>
          {words.save}
        </button>
        <FileButton label={words.open} accept=".json,application/json" onFile={open} />
        <button
          type="button"
          disabled={!result}
          onClick={() =>
            result && download(`${words.fileName}.csv`, resultAsCsv(result), "text/csv")
          }
        >
          {words.csv}
        </button>
        <button type="button" onClick={() => print()}>
          {words.print}
        </button>
        <button type="button" onClick={() => setErasing(true)}>
          {words.erase}
        </button>
      </div>
      {opened === "opened" && <Notice>{words.opened}</Notice>}
      {typeof opened === "object" && (
        <Notice tone="error">
          {words.cannotOpen} {explain(opened)}
        </Notice>
      )}
      {erasing && (
        <Dialog title={words.erase} onClose={() => setErasing(false)}>
          <p>{words.eraseWarning}</p>
          <div class="actions">
            <button type="button" onClick={() => setErasing(false)}>
              {t().app.cancel}
            </button>
            <button type="button" class="primary" onClick={erase}>
              {words.eraseNow}
            </button>
          </div>
        </Dialog>
      )}
    </section>
  );
}
