import { signal } from "@preact/signals";

/** Whether the browser has declined to keep this site's storage for good. */
export const mayBeCleared = signal(false);

let asked = false;

/** Safari clears a site's storage after a week without a visit, and others do when short of space. */
export async function askToPersist(): Promise<void> {
  if (asked) return;
  asked = true;
  try {
    mayBeCleared.value = !(await navigator.storage.persist());
  } catch {
    mayBeCleared.value = true;
  }
}
