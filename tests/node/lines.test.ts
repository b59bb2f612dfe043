import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { glidelab, PROGRAM, runNatively } from "../native";

const solver = { quality: "quick", paths: 16 };
const member = (age, label = `member ${age}`) => ({ model: "dc", label, person: { age }, solver });
const asLines = (scenarios) =>
  scenarios.map((each) => `${typeof each === "string" ? each : JSON.stringify(each)}\n`).join("");
const parsed = (output) => output.trimEnd().split("\n").map(JSON.parse);
// The young take longest, so later lines finish first.
const MEMBERS = Array.from({ length: 40 }, (_, i) => member(i % 2 ? 64 - i / 2 + 0.5 : 20 + i / 2));

test("each line gets the result of a run of its own, in order", () => {
  const { status, stdout } = glidelab(["run", "--lines", "--threads", "3"], asLines(MEMBERS));
  const results = parsed(stdout);
  expect(status).toBe(0);
  expect(results.map(({ scenario }) => scenario.label)).toEqual(MEMBERS.map(({ label }) => label));
  expect(results[7]).toEqual(runNatively(MEMBERS[7]));
});

test.each(["dc", "lifecycle"])("one run of %s is the same on any number of threads", (model) => {
  const scenario = JSON.stringify({ model, plan: { rule: "100-minus-age" }, solver });
  const [alone, ...shared] = ["1", "2", "3", "8"].map(
    (threads) => glidelab(["run", "-", "--threads", threads], scenario).stdout,
  );
  expect(JSON.parse(alone).summary.plan_effect.value).toBeLessThan(0);
  for (const output of shared) expect(output).toBe(alone);
});

test("a bad line gives an error line, and the rest go on", () => {
  const lines = [
    `\uFEFF${JSON.stringify(member(30))}\r`,
    "{",
    " \r",
    member(4),
    `{"label": "${"x".repeat(3_000_000)}"}`,
    "[".repeat(500_000),
    "17",
  ];
  const input = Buffer.concat([
    Buffer.from(asLines(lines)),
    Buffer.from('{"label": "\xe9"}\n', "latin1"),
    Buffer.from(JSON.stringify(member(50))),
  ]);
  const { status, stdout, stderr } = glidelab(["run", "--lines", "-", "--summary"], input);
  const outcomes = parsed(stdout);
  expect(status).toBe(2);
  expect(outcomes.map(({ error }) => error?.code)).toEqual([
    undefined,
    "malformed_json",
    "out_of_range",
    "too_large",
    "too_large",
    "wrong_type",
    "malformed_json",
    undefined,
  ]);
  expect(outcomes[2]).toMatchObject({ label: "member 4", error: { path: "person.age" } });
  expect(stderr).toContain("line 4: person.age: 4 is not allowed");
  const { summary, warnings } = runNatively(member(50));
  expect(outcomes.at(-1)).toEqual({ label: "member 50", model: "dc", summary, warnings });
});

test("--set holds for every line", () => {
  const { stdout } = glidelab(
    ["run", "--lines", "--set", "model=payg", "--set", "solver.paths=16"],
    '{}\n{"person": {"risk_aversion": 3}}\n',
  );
  expect(parsed(stdout).map(({ scenario }) => [scenario.model, scenario.solver.paths])).toEqual([
    ["payg", 16],
    ["payg", 16],
  ]);
});

test("CSV has every line's figures under one header, and labels stay text", () => {
  const planned = { ...member(40, "=1+1"), plan: { rule: "100-minus-age" } };
  const { stdout } = glidelab(
    ["run", "--lines", "--csv"],
    asLines([member(30, " @x"), planned, member(50, 'a "b", c'), "{"]),
  );
  const [header, first, second, third, fourth] = stdout.split("\n");
  const rows = [first, second].map((row) => {
    expect(row.split(",")).toHaveLength(header.split(",").length);
    return Object.fromEntries(header.split(",").map((name, i) => [name, row.split(",")[i]]));
  });
  const { plan_effect, pension_p5 } = runNatively(planned).summary;
  expect(rows[0]).toMatchObject({ line: "1", label: "' @x", plan_effect: "" });
  expect(rows[1].label).toBe("'=1+1");
  expect(Number(rows[1].plan_effect)).toBe(plan_effect.value);
  expect(Number(rows[1].pension_p5_std_error)).toBe(pension_p5.std_error);
  expect(third).toMatch(/^3,"a ""b"", c",dc,,/);
  expect(fourth).toMatch(/^4,,,"The scenario is not valid JSON/);
});

test("a line is answered before the next is written", async () => {
  const child = spawn(PROGRAM, ["run", "--lines", "--summary"]);
  onTestFinished(() => child.kill());
  const answers = createInterface(child.stdout);
  for (const age of [30, 31]) {
    child.stdin.write(asLines([member(age)]));
    expect(JSON.parse((await once(answers, "line"))[0]).label).toBe(`member ${age}`);
  }
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test.each([
  [[], 0],
  [[9], 2],
  [[3, 20, 21, 36], 2],
])("the manual's recipe for GNU parallel is as one run, with bad lines at %j", (bad, status) => {
  const home = mkdtempSync(join(tmpdir(), "glidelab-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const input = asLines(
    MEMBERS.map((each, i) => (bad.includes(i + 1) ? "{" : i === 5 ? "" : each)),
  );
  writeFileSync(join(home, "members.jsonl"), input);
  const manual = readFileSync(new URL("../../docs/scenarios.md", import.meta.url), "utf8");
  const recipe = manual.match(/^parallel [^`]+/m)[0].replaceAll("1000", "7");
  const PATH = `${dirname(PROGRAM)}:${process.env.PATH}`;
  const split = spawnSync("sh", ["-c", recipe], {
    cwd: home,
    encoding: "utf8",
    env: { ...process.env, PATH, PARALLEL_HOME: home },
  });
  expect(split.stdout).toBe(glidelab(["run", "--lines", "--summary"], input).stdout);
  expect([...split.stderr.matchAll(/glidelab: line (\d+)/g)].map((each) => +each[1])).toEqual(bad);
  expect(split.status).toBe(status);
});
