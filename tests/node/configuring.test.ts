// What CMake says of the header libraries. The mirror is a folder, so nothing is downloaded.
import { mkdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { outside, ROOT } from "../outside";

/** A project that needs version 2 of the library "tiny", which has a pinned package. */
function project(systemVersion) {
  const place = outside();
  onTestFinished(place.remove);
  for (const folder of ["system", "usr/include", "mirror/pool/main"])
    mkdirSync(join(place.folder, folder), { recursive: true });
  if (systemVersion) place.write("system/tiny.h", `#define TINY ${systemVersion}\n`);
  place.write("usr/include/tiny.h", "#define TINY 2\n");
  place.run("cmake", "-E", "tar", "cJf", "data.tar.xz", "usr");
  place.run("cmake", "-E", "tar", "cf", "mirror/pool/main/tiny.deb", "data.tar.xz");
  const hash = place.run("cmake", "-E", "sha256sum", "mirror/pool/main/tiny.deb").slice(0, 64);
  place.write(
    "CMakeLists.txt",
    `cmake_minimum_required(VERSION 3.21)
     project(Tiny CXX)
     set(GLIDELAB_VENDOR_DIR "${place.folder}/build")
     include("${ROOT}/cmake/Headers.cmake")
     glidelab_use_headers(tiny PROBE tiny.h LINK tiny.h LEAST 2 HOLDS "TINY >= 2"
       PINNED tiny.deb SHA256 ${hash})`,
  );
  const mirrors = ["gone", "mirror"].map((name) => pathToFileURL(join(place.folder, name)));
  return {
    ...place,
    configure(...flags) {
      const search = `-DCMAKE_INCLUDE_PATH=${place.folder}/system`;
      place.run(
        "cmake",
        "-B",
        "build",
        search,
        `-DGLIDELAB_MIRRORS=${mirrors.join(";")}`,
        ...flags,
      );
      return realpathSync(join(place.folder, "build/tiny.h"));
    },
  };
}

test("the system's library is used if it is new enough, and the pinned one otherwise", () => {
  expect(project(3).configure()).toContain("/system/");
  expect(project(1).configure()).toContain("/fetched/");
  expect(project().configure()).toContain("/fetched/");
});

test("without downloads, an old library is named with what to do", () => {
  expect(() => project(1).configure("-DGLIDELAB_FETCH=none")).toThrow(
    /older\s+than\s+2\.\s+Install\s+it,\s+set\s+GLIDELAB_tiny_DIR/,
  );
});

test("a package that differs from its pin is refused", () => {
  const changed = project();
  changed.write("mirror/pool/main/tiny.deb", "something else");
  expect(() => changed.configure()).toThrow(/no\s+mirror\s+gave/);
});
