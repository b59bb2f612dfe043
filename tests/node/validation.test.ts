import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  fingerprint,
  hashOf,
  PAGE,
  README,
  TOTALS,
  totalsOf,
  VERDICTS,
} from "../../scripts/lib/validation";

const STALE = "is stale: run scripts/write-validation";
const verdicts = JSON.parse(readFileSync(VERDICTS, "utf8"));

test("the validation page is what today's models give", () => {
  expect(hashOf(readFileSync(PAGE, "utf8")), `The page ${STALE}`).toBe(verdicts.page);
  expect(fingerprint(), `What the page was computed from ${STALE}`).toBe(verdicts.inputs);
}, 120_000);

test("the README gives the true totals", () => {
  expect(readFileSync(README, "utf8").match(TOTALS)[0], `The README ${STALE}`).toBe(
    totalsOf(verdicts.papers),
  );
});
