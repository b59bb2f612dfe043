import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const PROGRAM = fileURLToPath(new URL("../build/native/glidelab", import.meta.url));

export { DATA } from "../scripts/lib/data";

export function glidelab(args, input = "") {
  return spawnSync(PROGRAM, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

export function runNatively(scenario) {
  const { status, stdout, stderr } = glidelab(["run", "-"], JSON.stringify(scenario));
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export function readOverview(text) {
  return JSON.parse(glidelab(["read", "overview", "-", "--providers"], text).stdout);
}
