import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { chosenCurrency } from "../../app/settings";
import { asFailure } from "../../engine/failure";
import type { LiveRun } from "../../engine/live-run";
import type { Problem } from "../../engine/types";
import { explain, t } from "../../i18n";
import { download, downloadScenario, readText } from "../../sharing/files";
import { Dialog } from "../../ui/Dialog";
import { FileButton } from "../../ui/fields";
import { Notice } from "../../ui/Notice";
import { isStale } from "../../ui/RunStatus";
import { ShareButton } from "../../ui/ShareButton";
import { OriginalLinks } from "./Conversion";
import { resultAsCsv } from "./report/export-csv";
import { leaveSharedPlan } from "./SharedPlan";
import { openScenario } from "./store/open-scenario";
import {
  adopt,
  eraseEverything,
  examples,
  isVisiting,
  joinedScenario,
  original,
  plans,
} from "./store/plan-store";
import { savedFile } from "./store/saved-file";

export function Keeping({ live }: { live: LiveRun }): VNode {
  const words = t().keeping;
  const result = live.result.value;
  const isWhole = live.isWhole.value && !isStale(live);
  const [opened, setOpened] = useState<Problem | "opened" | undefined>(undefined);
  const [erasing, setErasing] = useState(false);

  async function open(file: File): Promise<void> {
    try {
      const next = await openScenario(await readText(file), { currency: chosenCurrency.value });
      if (next) adopt(next);
      setOpened("opened");
    } catch (error) {
      setOpened(asFailure(error));
    }
  }

  function erase(): void {
    eraseEverything();
    leaveSharedPlan();
    setErasing(false);
  }

  return (
    <section class="card keeping no-print">
      <h2>{words.title}</h2>
      <p>{isVisiting.value ? words.notKept : words.intro}</p>
      <div class="actions">
        <ShareButton
          page=""
          shared={{ scenario: joinedScenario.value, examples: examples.value }}
        />
        <button
          type="button"
          onClick={() => downloadScenario(words.fileName, savedFile(plans.value))}
        >
          {words.save}
        </button>
        <FileButton label={words.open} accept=".json,application/json" onFile={open} />
        <button
          type="button"
          disabled={!isWhole}
          onClick={() =>
            result && download(`${words.fileName}.csv`, resultAsCsv(result), "text/csv")
          }
        >
          {words.csv}
        </button>
        <button type="button" disabled={!isWhole} onClick={() => print()}>
          {words.print}
        </button>
        <button type="button" onClick={() => setErasing(true)}>
          {words.erase}
        </button>
      </div>
      {original.value?.confirmed && <OriginalLinks earlier={original.value} />}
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
