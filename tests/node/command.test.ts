import { expect, test } from "vitest";
import manifest from "../../package.json";
import { glidelab } from "../native";

const QUICK = '{"model": "lifecycle", "solver": {"quality": "quick"}}';

test("run prints only JSON, and --set overrides a field", () => {
  const { status, stdout, stderr } = glidelab(
    ["run", "--set", "person.age=40", "-", "--set", "bonds[0].kind=nominal"],
    `\uFEFF${QUICK}`,
  );
  expect([status, stderr]).toEqual([0, ""]);
  const result = JSON.parse(stdout);
  expect(Object.keys(result)).toEqual(["scenario", "summary", "series", "tables", "warnings"]);
  expect(result.series.stock_share.age[0]).toBe(40);
  expect(result.scenario.bonds.map((bond) => bond.kind)).toEqual(["nominal", "index_linked"]);
});

test.each([
  [["run", "-"], "{", "not valid JSON"],
  [
    ["run", "-", "--set", "person.age=4"],
    QUICK,
    "person.age: 4 is not allowed; it must be a number from 18",
  ],
  [["run", "no-such-file.json"], "", "Cannot read no-such-file.json"],
  [["run", "."], "", "Cannot read ."],
  [["run", "/dev/zero"], "", "limit"],
  [["reproduce", "chen"], "", 'Did you mean "chen-20'],
  [["fly"], "", "--help"],
])("%j exits with 2 and says why", (args, input, message) => {
  const { status, stdout, stderr } = glidelab(args, input);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test("schema, presets, help and version", () => {
  const [lifecycle] = JSON.parse(glidelab(["schema"]).stdout).oneOf;
  expect(lifecycle.properties.person.properties.age).toMatchObject({
    minimum: 18,
    "x-unit": "age",
  });
  expect(JSON.parse(glidelab(["presets"]).stdout).market["nl-2022"].source).toContain("2022");
  expect(glidelab(["--help"]).stdout).toContain("reproduce");
  expect(glidelab(["--version"]).stdout).toBe(`glidelab ${manifest.version}\n`);
});

test("reproduce prints each figure beside ours", () => {
  const { status, stdout } = glidelab(["reproduce", "meeuwis-2013"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Share of total wealth +\| age 25 +\| 1\.2% +\| 1\.\d\d% +\| agrees/);
});
