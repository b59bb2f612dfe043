// Seeded fuzzing of what a participant's page reads: links and overviews.
import fc from "fast-check";
import { build } from "vite";
import { loadCalibrator } from "../../wasm/src/node";
import { encodeLink } from "../../web/src/sharing/link";
import { expect, fixture, test } from "./support";

const SEEDED = { seed: 1, numRuns: 3000 };
const ODD = ["", "-1", "1e999", "121", "null", "[]", "{}", '"', "<", "&a;", "__proto__", "1,234"];
const piece = fc.oneof(fc.constantFrom(...ODD), fc.json(), fc.string({ unit: "binary" }));

/** The text with a few of its tokens replaced, dropped or doubled. */
function mutated(text) {
  const tokens = text.match(/"[^"]*"|<[^>]*>|[\d.]+|[^"<\d\s]+|\s+/g);
  // Most edits break the syntax, so half are of a number, and get further.
  const numbers = [...tokens.keys()].filter((at) => /^\d/.test(tokens[at]));
  const edit = fc.oneof(
    fc.tuple(fc.nat(tokens.length - 1), fc.option(piece)),
    fc.tuple(fc.constantFrom(...numbers), fc.oneof(fc.nat(130), fc.double(), piece).map(String)),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = [...tokens];
    for (const [at, other] of edits) copy[at] = other ?? copy[at].repeat(2);
    return copy.join("");
  });
}

/** What the reader gives for each input in the page, or the code of its refusal. */
async function outcomes(page, entry, reader, inputs) {
  const lib = { entry, formats: ["iife"], name: "readers" };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "warn",
    build: { write: false, lib },
  });
  await page.addScriptTag({ content: output[0].code });
  return page.evaluate(
    ([name, texts]) =>
      texts.map((text) => {
        try {
          return globalThis.readers[name](text);
        } catch (error) {
          return typeof error.code === "string" ? error.code : `${error} for ${text}`;
        }
      }),
    [reader, inputs],
  );
}

const refusalsAmong = (all) => [...new Set(all.filter((each) => typeof each === "string"))].sort();

test("any link gives a scenario or a named refusal", async ({ page }) => {
  const real = (await fixture("v1-link.txt")).trim().split("s=")[1];
  // These have the right checksum, so they reach the JSON.
  const signed = fc.oneof(fc.jsonValue(), fc.record({ scenario: fc.jsonValue(), currency: piece }));
  const links = fc.sample(fc.oneof(piece, mutated(real), signed.map(encodeLink)), SEEDED);
  const all = await outcomes(page, "web/src/sharing/link.ts", "decodeLink", [
    ...links,
    "1.".padEnd(100_001, "A"),
  ]);
  expect(refusalsAmong(all)).toEqual(["damaged_link", "newer_version", "too_large"]);
  const opened = all.filter((each) => typeof each !== "string");
  expect(opened.length).toBeGreaterThan(50);
  expect(opened.filter(({ scenario }) => !scenario || Array.isArray(scenario))).toEqual([]);
});

test("any overview gives sane amounts and ages, or a named refusal", async () => {
  const calibrator = await loadCalibrator();
  const [json, xml] = [await fixture("overview.json"), await fixture("overview.xml")];
  const deep = ["[".repeat(1e5) + "]".repeat(1e5), "<a>".repeat(4000) + "</a>".repeat(4000)];
  const all = [...fc.sample(fc.oneof(piece, mutated(json), mutated(xml)), SEEDED), ...deep].map(
    (text) => {
      try {
        return calibrator.readOverview(Buffer.from(text));
      } catch (error) {
        return error.code ?? `${error} for ${text}`;
      }
    },
  );
  expect(["bad_overview_value", "empty_overview", "not_an_overview", "too_large"]).toEqual(
    expect.arrayContaining(refusalsAmong(all)),
  );
  const rights = all.flatMap((each) => each.person?.rights ?? []);
  expect(rights.length).toBeGreaterThan(500);
  const isSane = ({ amount, from_age, until_age = 121 }) =>
    amount > 0 && amount <= 1e9 && from_age >= 0 && until_age > from_age && until_age <= 121;
  expect(rights.filter((right) => !isSane(right))).toEqual([]);
});
