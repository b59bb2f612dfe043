// The site's modules, which together hold all models.
import { readFile } from "node:fs/promises";
import { instantiateCalibrator } from "../src/calibrator.js";
import { type Core, instantiate } from "../src/core.js";

async function compiled(name: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readFile(new URL(`../generated/${name}.wasm`, import.meta.url)));
}

async function load(name: string): Promise<Core> {
  return instantiate(await compiled(name), (await import(`../generated/${name}.js`)).default);
}

export const MODULES = {
  savers: await load("savers"),
  generations: await load("generations"),
  planner: await load("planner"),
};

export const calibrator = await instantiateCalibrator(await compiled("calibrator"));
