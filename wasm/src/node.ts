import { readFile } from "node:fs/promises";
import { type Calibrator, instantiateCalibrator } from "./calibrator.js";
import { type Core, instantiate } from "./core.js";

/** The core in Node, from the given build or else the one beside the generated module. */
export async function loadCore(
  file: string | URL = new URL("../generated/glidelab.wasm", import.meta.url),
): Promise<Core> {
  return instantiate(await WebAssembly.compile(await readFile(file)));
}

export async function loadCalibrator(): Promise<Calibrator> {
  const file = new URL("../generated/calibrator.wasm", import.meta.url);
  return instantiateCalibrator(await WebAssembly.compile(await readFile(file)));
}
