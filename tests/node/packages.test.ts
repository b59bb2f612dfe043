import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { glidelab, runNatively } from "../native";
import { npmProject, outside, ROOT, SCENARIO, TARBALL } from "../outside";

const JOB = JSON.stringify(SCENARIO);

test("the tarball runs in Node, has types, and lets the process end", () => {
  const project = npmProject(TARBALL);
  onTestFinished(project.remove);
  const { summary, progress, refusal } = JSON.parse(project.run("node", "in-node.js", JOB));
  expect(summary.net_p50.value).toBeCloseTo(runNatively(SCENARIO).summary.net_p50.value, 5);
  expect(progress.at(-1)).toBe(1);
  expect(refusal).toEqual({ code: "out_of_range", path: "person.age", isNamed: true });
  project.run("tsc", "--strict", "--noEmit", "--module", "nodenext", "typed.ts");

  const installed = join(project.folder, "node_modules/glidelab");
  expect(readdirSync(installed)).toEqual(expect.arrayContaining(["CITATION.cff", "NOTICES.txt"]));
  const { version } = JSON.parse(project.read("node_modules/glidelab/package.json"));
  expect(glidelab(["--version"]).stdout).toContain(version);
  expect(project.read("node_modules/glidelab/CITATION.cff")).toContain(`\nversion: ${version}\n`);
});

test("the package cancels, outlives a throwing callback, reads files and keeps its paths", () => {
  const project = npmProject(TARBALL);
  onTestFinished(project.remove);
  const seen = JSON.parse(project.run("node", "whole-api.js", JOB));
  expect(seen.reasons).toEqual(["stopped", "stopped", "from the callback"]);
  expect(seen.after.net_p50.value).toBeCloseTo(runNatively(SCENARIO).summary.net_p50.value, 5);
  expect(runNatively({ ...seen.estimated, solver: SCENARIO.solver }).summary.cec.value).not.toBe(
    runNatively({ model: "lifecycle", solver: SCENARIO.solver }).summary.cec.value,
  );
  expect(JSON.stringify(seen.glidePath)).toMatch(/0\.8.*0\.4/);
  expect(seen.withoutRisk[0]).toBeCloseTo(seen.withoutRisk[1], 6);
  expect(seen.keepsPaths).toEqual([true, true, true, true]);
});

test("cmake --install gives the command, and a library for find_package", () => {
  const project = outside("cmake");
  onTestFinished(project.remove);
  project.run("cmake", "--install", join(ROOT, "build/native"), "--prefix", "first");
  project.run("mv", "first", "moved");
  const expected = runNatively(SCENARIO);
  project.write("job.json", JOB);
  expect(JSON.parse(project.run("moved/bin/glidelab", "run", "job.json"))).toEqual(expected);
  expect(project.read("moved/share/doc/glidelab/NOTICES.txt")).toContain("Eigen");

  project.run("cmake", "-B", "build", `-DCMAKE_PREFIX_PATH=${project.folder}/moved`);
  project.run("cmake", "--build", "build");
  expect(JSON.parse(project.run("build/consumer", JOB))).toEqual(expected);
  expect(project.run("build/consumer", '{"model": "dc", "x": 1}')).toBe("unknown_field x");
  expect(JSON.parse(project.run("build/through_shared", JOB))).toEqual(expected);

  const asking = (version) => () => project.run("cmake", "-B", "build", `-DWANTED=${version}`);
  expect(asking("0.9")).toThrow(/compatible/);
  expect(asking("2.0")).toThrow(/compatible/);
});
