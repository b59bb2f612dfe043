import { signal } from "@preact/signals";

/** Whether the browser has declined to keep this site's storage for good. */
export const mayBeCleared = signal(false);

let asked = false;

/** Safari clears a site's storage after a week without a visit, and others do when short of space. */
export async function askToPersist(): Promise<void> {
  if (asked) return;
  asked = true;
  // Firefox asks the user, who may never answer.
  const unanswered = setTimeout(() => {
    mayBeCleared.value = true;
  }, 1000);
  try {
    mayBeCleared.value = !(await navigator.storage.persist());
  } catch {
    mayBeCleared.value = true;
  } finally {
    clearTimeout(unanswered);
  }
}
