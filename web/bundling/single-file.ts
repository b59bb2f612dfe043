import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin, Rolldown } from "vite";
import { NOTICES_FILE } from "./notices.js";

const ICON = new URL("../public/icon.svg", import.meta.url);

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

function dataUrl(type: string, content: string | Uint8Array): string {
  return `data:${type};base64,${Buffer.from(content).toString("base64")}`;
}

/** Takes every file out of the bundle, and gives the page that holds them. */
function fold(bundle: Rolldown.OutputBundle): string {
  const take = (ending: string): string => {
    const [file, ...more] = Object.values(bundle).filter((f) => f.fileName.endsWith(ending));
    if (!file || more.length > 0) throw new Error(`The build must have one ${ending} file.`);
    delete bundle[file.fileName];
    return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
  };
  // These two would end the script element, or hide its end.
  const script = take(".js").replace(/<(?=\/script|!--)/gi, "\\x3C");
  const style = take(".css");
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    "worker-src blob:; font-src data:; img-src blob: data:; connect-src blob: data:",
    "base-uri 'none'; form-action 'none'",
  ].join("; ");
  const source = take(".html")
    .replace(/default-src[^"]+/, policy)
    .replace(/<link rel="apple-touch-icon"[^>]*>/, "")
    .replace("./icon.svg", dataUrl("image/svg+xml", readFileSync(ICON)))
    .replace(`./${NOTICES_FILE}`, dataUrl("text/plain", take(NOTICES_FILE)))
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
    .replace(/<script [^>]*>/, () => `<script type="module">${script}`);
  const left = Object.keys(bundle);
  if (left.length > 0) throw new Error(`These are not in the single file: ${left}`);
  return source;
}

/** Turns a build that has one script and one style sheet into glidelab.html. */
export function singleFile(): Plugin {
  return {
    name: "single-file",
    generateBundle: {
      // Vite's own last steps still change the script.
      order: "post",
      handler(_options, bundle) {
        this.emitFile({ type: "asset", fileName: "glidelab.html", source: fold(bundle) });
      },
    },
  };
}
