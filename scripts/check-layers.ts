// Fails if an #include points the wrong way. docs/architecture.md describes the layers.
import { readdirSync, readFileSync } from "node:fs";

const LEVELS: Record<string, number> = {
  glidelab: 0,
  base: 0,
  numerics: 1,
  market: 2,
  household: 3,
  solver: 4,
  scenario: 5,
  models: 6,
  calibration: 6,
  api: 7,
};

function fault(file: string, included: string): string | undefined {
  const [root, layer = "", model] = file.split("/");
  const [target = "", targetModel] = included.split("/");
  const level = LEVELS[target];
  if (level === undefined) return undefined;
  if (root !== "core")
    return target === "glidelab" ? undefined : "only the public header is allowed here";
  if (target !== layer && level > 0 && level >= (LEVELS[layer] ?? 0)) return "includes point down";
  if (layer === "models" && target === "models" && targetModel !== model)
    return "models stay apart";
  const readsJson = target === "scenario" && LEVELS[layer] === LEVELS.models;
  return readsJson && !/binding\.[ch]pp$|\/bindings\//.test(file)
    ? "only bindings see JSON"
    : undefined;
}

for (const root of ["core", "native", "wasm"]) {
  for (const name of readdirSync(root, { recursive: true, encoding: "utf8" })) {
    if (!/\.[ch]pp$/.test(name)) continue;
    const file = `${root}/${name}`;
    for (const [, included = ""] of readFileSync(file, "utf8").matchAll(/^#include "(.+)"/gm)) {
      const reason = fault(file, included);
      if (!reason) continue;
      console.error(`${file} includes ${included}, but ${reason}.`);
      process.exitCode = 1;
    }
  }
}
