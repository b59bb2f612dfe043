import { fileURLToPath } from "node:url";

/** The folder of public data files, which are no part of the project. */
export const DATA =
  process.env.GLIDELAB_DATA_DIR ?? fileURLToPath(new URL("../../../shared/data", import.meta.url));
