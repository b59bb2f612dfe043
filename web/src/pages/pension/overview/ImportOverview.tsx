import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { readOverview } from "../../../engine/data";
import { asFailure } from "../../../engine/failure";
import type { Overview, Problem } from "../../../engine/types";
import { explain, t } from "../../../i18n";
import { Dialog } from "../../../ui/Dialog";
import { FileButton } from "../../../ui/fields";
import { Notice } from "../../../ui/Notice";
import { Confirmation, type ImportProps } from "./Confirmation";

/** Says where to get the overview, reads it, and shows it for confirming. */
export function ImportOverview(props: ImportProps): VNode {
  const words = t().overview;
  const [isOpen, setIsOpen] = useState(false);
  const [overview, setOverview] = useState<Overview | undefined>(undefined);
  const [problem, setProblem] = useState<Problem | undefined>(undefined);

  async function read(file: File): Promise<void> {
    setProblem(undefined);
    try {
      setOverview(await readOverview(file));
    } catch (error) {
      setProblem(asFailure(error));
    }
  }

  function close(): void {
    setIsOpen(false);
    setOverview(undefined);
    setProblem(undefined);
  }

  return (
    <div class="import">
      <button type="button" onClick={() => setIsOpen(true)}>
        {words.button}
      </button>
      {isOpen && overview && <Confirmation {...props} read={overview} onClose={close} />}
      {isOpen && !overview && (
        <Dialog title={words.button} onClose={close}>
          <ol>
            {words.steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          {problem && (
            <Notice tone="error">
              {explain(problem)} {words.unchanged}
            </Notice>
          )}
          <div class="actions">
            <FileButton label={words.chooseFile} accept=".json,.xml" onFile={read} />
            <button type="button" onClick={close}>
              {t().app.cancel}
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
