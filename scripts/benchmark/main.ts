import { cpus } from "node:os";
import { benchmarkEngines } from "./engines.js";
import { benchmarkPages } from "./pages.js";

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}.\n`);
await benchmarkEngines();
await benchmarkPages();
