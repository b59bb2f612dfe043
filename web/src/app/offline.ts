import { signal } from "@preact/signals";
import { isEmbedded, isLocalFile } from "./place";

/** Set while a new version waits. Calling it switches over and reloads. */
export const acceptUpdate = signal<(() => void) | undefined>(undefined);

let started = false;

/** Stores the whole site for offline use. Call it once the first answer is on the page. */
export async function goOffline(): Promise<void> {
  if (started || isEmbedded || isLocalFile || !("serviceWorker" in navigator)) return;
  started = true;
  const { registerSW } = await import("virtual:pwa-register");
  const update = registerSW({
    // An installed app can stay open for weeks, and a browser looks only when it loads a page.
    onRegisteredSW(_address, registration) {
      document.addEventListener("visibilitychange", () => {
        if (!document.hidden) registration?.update().catch(() => undefined);
      });
    },
    onNeedRefresh() {
      acceptUpdate.value = () => {
        // The plug-in reloads only a page that already had a service worker when it loaded.
        navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
        void update();
      };
    },
  });
}
