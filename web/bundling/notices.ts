import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NOTICES_FILE = "notices.txt";

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/**
 * Writes the licences of all that the site bundles. Workers are separate builds, so each needs
 * `collect` too. `others` are packages whose code gets in by another way.
 */
export function notices(others: string[]): { collect(): Plugin; write: Plugin } {
  const folders = new Set(others.map((name) => join(ROOT, "node_modules", name)));
  return {
    collect: () => ({
      name: "collect-notices",
      renderChunk(_code, chunk) {
        for (const id of chunk.moduleIds) {
          const folder = id.match(/^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    write: {
      name: "write-notices",
      generateBundle() {
        const ours = ["LICENSE", "NOTICES.txt"].map((file) =>
          readFileSync(join(ROOT, file), "utf8").trim(),
        );
        const all = [...ours, ...[...folders].sort().map(noticeOf)];
        const source = `\uFEFFGlidelab\n\n${all.join(`\n\n${"=".repeat(72)}\n\n`)}\n`;
        this.emitFile({ type: "asset", fileName: NOTICES_FILE, source });
      },
    },
  };
}
