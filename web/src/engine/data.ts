import type { Remote } from "comlink";
import type { Outcome } from "../../../wasm/src/outcome";
import { DataWorker } from "./assets";
import { Connection, type JobOptions, reporter } from "./connection";
import type { DataApi } from "./data-worker";
import { asFailure, valueIn } from "./failure";
import { calibratorModule, readerModule } from "./module";
import type {
  AboutTable,
  Asset,
  Calibration,
  DataFile,
  Overview,
  PastedGlidePath,
  Scenarios,
} from "./types";

/** Each job has a worker of its own, so the memory that a large file took is given back. */
async function submit<Value>(
  task: (api: Remote<DataApi>) => Promise<Outcome<Value>>,
  signal?: AbortSignal,
  module = readerModule,
): Promise<Value> {
  const worker = new Connection<DataApi>(new DataWorker(), module());
  try {
    return valueIn(await worker.call(task, signal));
  } catch (error) {
    throw asFailure(error);
  } finally {
    worker.end();
  }
}

/** These all reject with a `Failure`. */
export function calibrate(
  request: object,
  files: DataFile[],
  options: JobOptions,
): Promise<Calibration> {
  return submit(
    (api) => api.calibrate(request, files, reporter(options)),
    options.signal,
    calibratorModule,
  );
}

export function readGlidePath(
  text: string,
  retirementAge: number,
  columns: Asset[],
  about: AboutTable,
  options: JobOptions,
): Promise<PastedGlidePath> {
  return submit((api) => api.readGlidePath(text, retirementAge, columns, about), options.signal);
}

export function readOverview(file: File): Promise<Overview> {
  // The core refuses far less than this, so the rest need not be read.
  return submit((api) => api.readOverview(file.slice(0, 5_000_000)));
}

export function readScenarios(files: File[], options: JobOptions): Promise<Scenarios> {
  return submit((api) => api.readScenarios(files, reporter(options)), options.signal);
}
