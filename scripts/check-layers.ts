// Fails if an #include points the wrong way. docs/architecture.md describes the layers.
import { readdirSync, readFileSync } from "node:fs";

const LEVELS: Record<string, number> = {
  glidelab: 0,
  base: 0,
  numerics: 1,
  reading: 2,
  market: 2,
  sets: 3,
  household: 3,
  pension: 4,
  rules: 5,
  solver: 6,
  scenario: 7,
  models: 8,
  calibration: 9,
  api: 10,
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
  const readsJson = target === "scenario" && ["models", "calibration"].includes(layer);
  return readsJson && !/(binding|report|results)\.[ch]pp$|\/bindings\//.test(file)
    ? "only bindings and reports see scenarios"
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

for (const name of readdirSync("web", { recursive: true, encoding: "utf8" })) {
  if (!/\.tsx?$/.test(name) || !/from "[./]+scripts\//.test(readFileSync(`web/${name}`, "utf8")))
    continue;
  console.error(`web/${name} imports from scripts/, but imports go the other way.`);
  process.exitCode = 1;
}
