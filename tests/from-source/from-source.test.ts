// Each of these compiles the whole core again, from a repository that holds the working tree.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { runNatively } from "../native";
import { npmProject, outside, ROOT, SCENARIO } from "../outside";

const JOB = JSON.stringify(SCENARIO);
const SLOW = { timeout: 900_000 };
const repository = outside();

beforeAll(() => {
  const files = execFileSync("git", ["ls-files", "-co", "--exclude-standard"], { cwd: ROOT });
  for (const file of files.toString().trim().split("\n")) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository.folder, file));
  }
  repository.run("git", "init", "--initial-branch=main");
  repository.run("git", "add", ".");
  const author = ["-c", "user.name=Glidelab", "-c", "user.email=", "-c", "commit.gpgsign=false"];
  repository.run("git", ...author, "commit", "--message=Copy the working tree");
});

afterAll(() => repository.remove());

test("FetchContent builds the library", SLOW, () => {
  const project = outside("cmake");
  onTestFinished(project.remove);
  project.run("cmake", "-G", "Ninja", "-B", "build", `-DGLIDELAB_REPOSITORY=${repository.folder}`);
  project.run("cmake", "--build", "build");
  expect(project.read("build/CMakeCache.txt")).not.toMatch(/emscripten|CLI11_DIR/i);
  const { summary } = JSON.parse(project.run("build/consumer", JOB));
  expect(summary).toEqual(runNatively(SCENARIO).summary);
});

test("npm installs from a git URL", SLOW, () => {
  const project = npmProject(`git+${pathToFileURL(repository.folder)}`);
  onTestFinished(project.remove);
  const { summary } = JSON.parse(project.run("node", "in-node.js", JOB));
  expect(summary.net_p50.value).toBeCloseTo(runNatively(SCENARIO).summary.net_p50.value, 5);
});
