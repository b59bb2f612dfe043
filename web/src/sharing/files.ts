import { Failure } from "../engine/failure";
import { decodeText } from "../format/decode-text";

/** A scenario or an overview has some kilobytes. */
const MOST_BYTES = 5_000_000;

/** The core's limits on a data file and on a scenario set, which a page checks before it reads. */
export const MOST_DATA_BYTES = 50_000_000;
export const MOST_SET_BYTES = 300_000_000;

export function download(name: string, content: Blob | string, type = "application/json"): void {
  const url = URL.createObjectURL(
    typeof content === "string" ? new Blob([content], { type }) : content,
  );
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function downloadScenario(name: string, scenario: object): void {
  download(`${name}.json`, `${JSON.stringify(scenario, null, 2)}\n`);
}

export async function readText(file: File): Promise<string> {
  if (file.size > MOST_BYTES) {
    throw new Failure("too_large", `The file has over ${MOST_BYTES} bytes.`);
  }
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}
