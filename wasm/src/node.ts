import { readFile } from "node:fs/promises";
import createModule from "../generated/glidelab.js";
import { type Calibrator, instantiateCalibrator } from "./calibrator.js";
import { type Core, instantiate } from "./core.js";
import { instantiateReader, type Reader } from "./reader.js";

/** The core in Node, from the given build or else the one beside the generated module. */
export async function loadCore(
  file: string | URL = new URL("../generated/glidelab.wasm", import.meta.url),
): Promise<Core> {
  return instantiate(await WebAssembly.compile(await readFile(file)), createModule);
}

/** The estimators and the readers. */
export async function loadCalibrator(): Promise<Calibrator & Reader> {
  const compiled = async (name: string): Promise<WebAssembly.Module> =>
    WebAssembly.compile(await readFile(new URL(`../generated/${name}.wasm`, import.meta.url)));
  return {
    ...(await instantiateCalibrator(await compiled("calibrator"))),
    ...(await instantiateReader(await compiled("reader"))),
  };
}
