import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n";
import { downloadScenario } from "../../sharing/files";
import { mayBeCleared } from "../../sharing/persistence";
import { Notice } from "../../ui/Notice";
import { isExample, isVisiting, plans, storageTrouble } from "./store/plan-store";
import { savedFile } from "./store/saved-file";

/** Offers a file while the user's plan is only in storage that the browser may clear. */
export function SaveOffer(): VNode | null {
  const [isSaved, setSaved] = useState(false);
  const isStored = !isExample.value && !isVisiting.value && !storageTrouble.value;
  if (!mayBeCleared.value || !isStored || isSaved) return null;
  const words = t().keeping;
  function save(): void {
    downloadScenario(words.fileName, savedFile(plans.value));
    setSaved(true);
  }
  return <Notice actions={[{ label: words.saveCopy, run: save }]}>{words.mayBeCleared}</Notice>;
}
