import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeEach } from "vitest";
import { DATA } from "./native";

/** Skips each test of a group if this folder of public data is absent. */
export function skipWithout(folder) {
  beforeEach(({ skip }) => skip(!existsSync(join(DATA, folder)), "the data files are absent"));
}
