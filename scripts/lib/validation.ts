// What docs/validation.md, the labs' verdicts and the README's totals were computed from.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const at = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const PAGE = at("docs/validation.md");
export const VERDICTS = at("web/src/pages/labs/verdicts.json");
export const README = at("README.md");
export const TOTALS = /Of their main claims, [^.]*\.\s+Of\s+their\s+printed\s+figures,[^.]*\./;

export interface Paper {
  claims: { verdict: string }[];
  counts: Record<string, number>;
}

export function glidelab(args: string[], input = ""): string {
  return execFileSync(at("build/native/glidelab"), args, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/**
 * Computing every table takes minutes. This takes seconds: it changes with a paper's figures, and
 * with the first five digits of any result of the papers' presets and of each claim's scenario.
 */
export function fingerprint(): string {
  const folder = at("core/presets/published");
  const papers = readdirSync(folder).map((name) =>
    JSON.parse(readFileSync(`${folder}/${name}`, "utf8")),
  );
  const presets = JSON.parse(glidelab(["presets"]));
  const scenarios: object[] = [
    ...["lifecycle", "dc", "sharing", "payg", "fund"].flatMap((model) =>
      Object.keys(presets[model]).map((preset) => ({ model, preset })),
    ),
    ...papers.flatMap(({ values }) =>
      values.claims.map(({ scenario }: { scenario: object }) => ({
        ...scenario,
        solver: { quality: "quick" },
      })),
    ),
  ];
  const results = glidelab(
    ["run", "--lines", "-"],
    scenarios.map((each) => JSON.stringify(each)).join("\n"),
  );
  const summaries = results
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).summary);
  const rounded = (key: string, value: unknown): unknown =>
    key === "std_error"
      ? undefined
      : typeof value === "number"
        ? Number(value.toFixed(9)).toPrecision(5)
        : value;
  return hashOf(JSON.stringify(papers) + JSON.stringify(summaries, rounded));
}

export function totalsOf(papers: Paper[]): string {
  const claims = (verdict: string): number =>
    papers.flatMap((paper) => paper.claims).filter((claim) => claim.verdict === verdict).length;
  const figures = (verdict: string): number =>
    papers.reduce((sum, { counts }) => sum + (counts[verdict] ?? 0), 0);
  return `Of their main claims, we confirm ${claims("confirmed")}, ${claims("confirmed in direction only")} in direction only, and ${claims("not confirmed")} not.
  Of their printed figures, ${figures("agrees")} agree with ours, ${figures("differs")} differ and ${figures("cannot be checked")} cannot be checked.`;
}
