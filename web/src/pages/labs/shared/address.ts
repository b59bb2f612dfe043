// A lab's address holds its setting, so that reload and Back keep it.
import { addressOf, route } from "../../../app/route";
import type { JsonObject } from "../../../engine/types";
import { encodeLink } from "../../../sharing/link";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const PAUSE_MS = 350;
let pending: ReturnType<typeof setTimeout> | undefined;

function addressWith(setting: Record<string, string>): string {
  const { path, query } = route.peek();
  const others = [...query].filter(([key]) => !["s", "try", "preset"].includes(key));
  return addressOf(path, { ...Object.fromEntries(others), ...setting });
}

/** Of an experiment or an exercise, or else of the opening setting. */
export function addressOfSetting(id?: string): string {
  return addressWith(id === undefined ? {} : { try: id });
}

/** Goes there even from the same address, where a change may be waiting to be written. */
export function goToSetting(id?: string): void {
  clearTimeout(pending);
  const address = addressOfSetting(id);
  if (address !== location.href) history.pushState(null, "", address);
  dispatchEvent(new Event("hashchange"));
}

/** The first change to a named setting is a step in the history, and later ones replace it. */
export function keepInAddress(scenario: JsonObject): void {
  const from = location.href;
  clearTimeout(pending);
  pending = setTimeout(() => {
    if (location.href !== from) return;
    const isOwn = /[?&]s=/.test(location.hash);
    history[isOwn ? "replaceState" : "pushState"](
      null,
      "",
      addressWith({ s: encodeLink({ scenario }) }),
    );
  }, PAUSE_MS);
}
