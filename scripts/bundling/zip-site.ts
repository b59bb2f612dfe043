// Writes the built site as a zip, under the given name.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { SITE } from "../lib/file-server.js";

const files = readdirSync(SITE, { recursive: true, encoding: "utf8" })
  .filter((name) => statSync(join(SITE, name)).isFile())
  .map((name) => [name, readFileSync(join(SITE, name))]);
writeFileSync(process.argv[2] as string, zipSync(Object.fromEntries(files), { level: 9 }));
