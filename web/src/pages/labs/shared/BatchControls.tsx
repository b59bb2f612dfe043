import type { ComponentChildren, VNode } from "preact";
import type { Batch } from "../../../engine/batch";
import { t } from "../../../i18n";
import { Notice } from "../../../ui/Notice";
import { words } from "../words";
import { explainInLab } from "../words/warnings";

/** Shows its start buttons while the batch is idle, and progress and cancel while it runs. */
export function BatchControls<Value>(props: {
  batch: Batch<Value>;
  children: ComponentChildren;
}): VNode {
  const { batch } = props;
  return (
    <>
      <div class="actions">
        {batch.running.value ? (
          <>
            <button type="button" onClick={() => batch.cancel()}>
              {t().app.cancel}
            </button>
            <progress aria-label={words("Progress", "Voortgang")} value={batch.progress.value} />
          </>
        ) : (
          props.children
        )}
      </div>
      {batch.failure.value && <Notice tone="error">{explainInLab(batch.failure.value)}</Notice>}
    </>
  );
}
