import createModule from "../generated/reader.js";
import { unwrap } from "./error.js";
import { start } from "./start.js";
import type {
  AboutTable,
  Asset,
  DataFile,
  OnProgress,
  Overview,
  PastedGlidePath,
  Scenarios,
} from "./types.js";

/** The core's readers of people's files. Calls block, and throw `GlidelabError`. */
export interface Reader {
  readScenarios(files: DataFile[], onProgress?: OnProgress): Scenarios;
  readGlidePath(
    text: string,
    retirementAge: number,
    columns?: Asset[],
    about?: AboutTable,
  ): PastedGlidePath;
  readOverview(bytes: Uint8Array): Overview;
}

export async function instantiateReader(module: WebAssembly.Module): Promise<Reader> {
  const exports = await start(createModule, module);
  return {
    readScenarios(files, onProgress = () => {}) {
      let bytes = new Uint8Array();
      unwrap(
        exports.readScenarios(files, onProgress, (view) => {
          bytes = view.slice();
        }),
      );
      return bytes;
    },
    readGlidePath: (
      text,
      retirementAge,
      columns = [],
      { statePensionAge = 0, year = new Date().getFullYear(), counts } = {},
    ) =>
      unwrap(
        exports.readGlidePath(text, retirementAge, columns, statePensionAge, year, counts ?? ""),
      ),
    readOverview: (bytes) => unwrap(exports.readOverview(bytes)),
  };
}
