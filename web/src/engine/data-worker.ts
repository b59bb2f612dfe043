import { expose } from "comlink";
import { instantiateCalibrator } from "../../../wasm/src/calibrator";
import { attempt, throttled } from "../../../wasm/src/outcome";
import { instantiateReader } from "../../../wasm/src/reader";
import type { AboutTable, Asset, DataFile, OnProgress } from "./types";

/** The reader or the calibrator. A worker does one job, which says which of the two it is. */
let compiled: WebAssembly.Module;

const api = {
  async start(module: WebAssembly.Module): Promise<boolean> {
    compiled = module;
    return true;
  },
  calibrate: (request: object, files: DataFile[], report: OnProgress) =>
    attempt(async () =>
      (await instantiateCalibrator(compiled)).calibrate(request, files, throttled(report)),
    ),
  readGlidePath: (text: string, retirementAge: number, columns: Asset[], about: AboutTable) =>
    attempt(async () =>
      (await instantiateReader(compiled)).readGlidePath(text, retirementAge, columns, about),
    ),
  readOverview: (file: Blob) =>
    attempt(async () =>
      (await instantiateReader(compiled)).readOverview(new Uint8Array(await file.arrayBuffer())),
    ),
  // A `File` reaches a worker without a copy of its bytes.
  readScenarios: (files: File[], report: OnProgress) =>
    attempt(async () => {
      const read = files.map(async (file) => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      }));
      return (await instantiateReader(compiled)).readScenarios(
        await Promise.all(read),
        throttled(report),
      );
    }),
};

export type DataApi = typeof api;

expose(api);
