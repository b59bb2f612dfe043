import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { FIELD_REFERENCE } from "./field-reference";
import { RESULT_REFERENCE } from "./result-reference";

const PAGES = { "docs/fields.md": FIELD_REFERENCE, "docs/results.md": RESULT_REFERENCE };

for (const [file, text] of Object.entries(PAGES)) {
  if (!process.argv.includes("--check")) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, "utf8") !== text) {
    console.error(`${file} is out of date: run scripts/write-reference`);
    process.exitCode = 1;
  }
}
