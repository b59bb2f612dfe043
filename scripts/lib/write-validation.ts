import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  fingerprint,
  glidelab,
  hashOf,
  PAGE,
  README,
  TOTALS,
  totalsOf,
  VERDICTS,
} from "./validation.js";

const computed = glidelab(["reproduce", "--json"]);
const folder = mkdtempSync(join(tmpdir(), "glidelab-"));
writeFileSync(join(folder, "papers.json"), computed);
const page = `# Validation

The output of \`glidelab reproduce\`, which \`scripts/write-validation\` copies here. The counts are for
our first reading of each paper. Each model's page says where we differ and why.

${glidelab(["reproduce", "--saved", join(folder, "papers.json")])}`;
rmSync(folder, { recursive: true });
writeFileSync(PAGE, page);

const { claim_rule, papers } = JSON.parse(computed);
const verdicts = { inputs: fingerprint(), page: hashOf(page), claim_rule, papers };
const brief = (key: string, value: unknown): unknown => {
  if (["tables", "source", "error"].includes(key)) return undefined;
  return key === "ours" ? Number(Number(value).toPrecision(4)) : value;
};
writeFileSync(VERDICTS, `${JSON.stringify(verdicts, brief, 2)}\n`);
writeFileSync(README, readFileSync(README, "utf8").replace(TOTALS, totalsOf(papers)));
