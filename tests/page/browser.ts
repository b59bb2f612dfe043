import { vi } from "vitest";

/** The little of a browser that the store needs. Returns its storage, and a way to play another tab. */
export function stubBrowser(entries = {}) {
  const storage = new Map(Object.entries(entries));
  const events = new EventTarget();
  const globals = {
    window: {},
    location: new URL("http://localhost/"),
    navigator: { languages: ["en"], storage: { persist: async () => true } },
    document: { documentElement: { dataset: {} } },
    matchMedia: () => new EventTarget(),
    addEventListener: events.addEventListener.bind(events),
    localStorage: {
      getItem: (key) => storage.get(key) ?? null,
      setItem: (key, text) => storage.set(key, text),
      removeItem: (key) => storage.delete(key),
    },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  vi.resetModules();
  const writeInOtherTab = (key, text) => {
    storage.set(key, text);
    events.dispatchEvent(Object.assign(new Event("storage"), { key }));
  };
  const comeBack = () =>
    events.dispatchEvent(Object.assign(new Event("pageshow"), { persisted: true }));
  return { storage, writeInOtherTab, comeBack };
}
