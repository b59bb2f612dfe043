// For tests that use Glidelab as someone else's project would, from a folder outside the checkout.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const PACKAGES = join(ROOT, "build/package");
const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const TARBALL = join(PACKAGES, `glidelab-${version}.tgz`);

/** The job that every project in tests/projects runs. */
export const SCENARIO = {
  $schema: "node_modules/glidelab/dist/schema.json",
  model: "planner",
  today: "2026-06",
  people: [{ born: "1981-05", wage: 48000, pot: 70000 }],
  solver: { quality: "quick" },
};

/** A new folder with the files of a project in tests/projects, if one is named. */
export function outside(project) {
  const folder = mkdtempSync(join(tmpdir(), "glidelab outside "));
  if (project) cpSync(join(ROOT, "tests/projects", project), folder, { recursive: true });
  return {
    folder,
    write: (name, content) => writeFileSync(join(folder, name), content),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    run(program, ...args) {
      const done = spawnSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });
      if (done.status !== 0) throw new Error(`${program}: ${done.stdout}${done.stderr}`);
      return done.stdout;
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}

export function npmProject(source) {
  const project = outside("npm");
  project.write("package.json", '{"private": true, "type": "module"}');
  project.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  return project;
}
