// Writes the npm package's code to dist/: one module that holds its worker and the WebAssembly.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type Rolldown } from "vite";

async function bundle(entry: string, format: "es" | "iife", texts: object): Promise<string> {
  const outputs = await build({
    configFile: false,
    logLevel: "warn",
    define: Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [name, JSON.stringify(text)]),
    ),
    build: { write: false, target: "es2022", lib: { entry, formats: [format], name: "glidelab" } },
  });
  return (outputs as [Rolldown.RolldownOutput])[0].output[0].code;
}

const THREAD_SOURCE = await bundle("wasm/src/thread-main.ts", "iife", {
  CORE_BASE64: readFileSync("wasm/generated/glidelab.wasm", "base64"),
  CALIBRATOR_BASE64: readFileSync("wasm/generated/calibrator.wasm", "base64"),
  READER_BASE64: readFileSync("wasm/generated/reader.wasm", "base64"),
});
mkdirSync("dist/types/generated", { recursive: true });
writeFileSync("dist/glidelab.js", await bundle("wasm/src/index.ts", "es", { THREAD_SOURCE }));
copyFileSync("wasm/generated/scenario.d.ts", "dist/types/generated/scenario.d.ts");
copyFileSync("wasm/generated/schema.json", "dist/schema.json");
