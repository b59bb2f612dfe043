import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const MAC_FOLDERS = ["Google Chrome", "Firefox"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS`,
);

/** The first of these programs on the PATH, or among a Mac's browsers. */
export function findProgram(...names: string[]): string {
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), ...MAC_FOLDERS];
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error(`Install ${names.join(" or ")}, and put it on the PATH.`);
  return found;
}

export const CHROMIUM = {
  executablePath: findProgram("chromium", "chromium-browser", "google-chrome", "Google Chrome"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
};
