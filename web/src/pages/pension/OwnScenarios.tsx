import type { VNode } from "preact";
import { useBatch } from "../../engine/batch";
import { readScenarios } from "../../engine/data";
import { Failure } from "../../engine/failure";
import { records } from "../../engine/result";
import type { Result } from "../../engine/types";
import { plain } from "../../format/numbers";
import { explain, t } from "../../i18n";
import { MOST_SET_BYTES } from "../../sharing/files";
import { FileButton, Fold } from "../../ui/fields";
import { Notice } from "../../ui/Notice";
import { ownScenarios } from "./store/own-scenarios";

/** Names the scenarios behind the answer, and offers the way back. */
export function ScenariosInUse({ result }: { result: Result | undefined }): VNode | null {
  const words = t().scenarios;
  if (!ownScenarios.value) return null;
  const [source] = result ? records(result, "scenario_source") : [];
  const leave = (): void => {
    ownScenarios.value = undefined;
  };
  return (
    <Notice actions={[{ label: words.leave, run: leave }]}>
      {source ? words.inUse(plain(Number(source.scenarios)), String(source.name)) : words.chosen}
    </Notice>
  );
}

export function ChooseScenarios(): VNode {
  const words = t().scenarios;
  const reading = useBatch<void>();
  function read(files: File[]): void {
    if (files.length === 0) return;
    void reading.start([
      async (options) => {
        if (files.reduce((sum, file) => sum + file.size, 0) > MOST_SET_BYTES) {
          throw new Failure("too_large", `The limit is ${MOST_SET_BYTES / 1e6} MB.`);
        }
        ownScenarios.value = await readScenarios(files, options);
        scrollTo(0, 0);
      },
    ]);
  }
  const failure = reading.failure.value;
  return (
    <div class="folds no-print">
      <Fold title={words.title}>
        <p class="caption">{words.intro}</p>
        <div class="actions">
          <FileButton label={words.choose} accept=".xlsx,.csv,.tsv,.txt" onFiles={read} />
          {reading.running.value && (
            <>
              <progress aria-label={words.reading} value={reading.progress.value} />
              <button type="button" onClick={() => reading.cancel()}>
                {t().app.cancel}
              </button>
            </>
          )}
        </div>
        {failure && (
          <Notice tone="error">
            {words.cannotRead} {explain(failure)}
          </Notice>
        )}
      </Fold>
    </div>
  );
}
