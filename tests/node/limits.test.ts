import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { PROGRAM } from "../native";

/** The command with 256 MB of address space and 20 seconds of processor time. */
function capped(args, input) {
  const script = 'ulimit -v 262144 && ulimit -t 20 && exec "$@"';
  return spawnSync("bash", ["-c", script, "capped", PROGRAM, ...args], { input, encoding: "utf8" });
}

const longLife = { age: 18, retirement_age: 100, final_age: 120 };
const manyFields = Object.fromEntries(Array.from({ length: 50_000 }, (_, i) => [`f${i}`, 0]));

test.each([
  ["size", `{"model": "dc"${" ".repeat(2 ** 20)}}`, "over 1048576 bytes"],
  ["nesting", '{"a":'.repeat(200_000), "16 levels"],
  ["fields", { model: "dc", ...manyFields }, "over 200 fields"],
  ["a label", { model: "dc", label: "x".repeat(500_000) }, "label: "],
  ["a list", { model: "dc", income: { other_pensions: Array(51).fill({}) } }, "50"],
  ["any list", { model: "dc", list: Array(300_000).fill({}) }, "over 1000 entries"],
  ["paths", { model: "lifecycle", solver: { paths: 1e12 } }, "16 to 1000000"],
  ["runs", { model: "fund", solver: { paths: 1e9 } }, "1 to 100000"],
  ["a grid", { model: "sharing", solver: { savings_points: 1e9 } }, "8 to 200"],
  ["an age", { model: "payg", person: { final_age: 1e9 } }, "18 to 120"],
  ["years", { model: "fund", fund: { years: 1e9 } }, "2 to 500"],
  [
    "total work",
    {
      model: "lifecycle",
      person: longLife,
      solver: { method: "regression", paths: 50_000, savings_points: 200, state_degree: 4 },
    },
    "minutes of work, and the limit is 20",
  ],
])("past the limit on %s comes a refusal", (_, scenario, message) => {
  const text = typeof scenario === "string" ? scenario : JSON.stringify(scenario);
  const { status, stdout, stderr } = capped(["run", "-"], text);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr.length).toBeLessThan(400);
});

test("a run that outgrows the memory says so", () => {
  const solver = { method: "regression", paths: 50_000 };
  const { status, stderr } = capped(
    ["run", "-"],
    JSON.stringify({ model: "dc", person: longLife, solver }),
  );
  expect(status).toBe(1);
  expect(stderr).toContain("not enough memory");
});
