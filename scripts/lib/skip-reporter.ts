// Vitest and Playwright both take this reporter. It notes why each test skipped, for `scripts/test`.
import { appendFileSync } from "node:fs";
import type { TestCase as BrowserTest, TestResult } from "@playwright/test/reporter";
import type { TestCase } from "vitest/node";

function note(reason: string | undefined): void {
  const file = process.env.GLIDELAB_SKIP_LOG;
  if (file && reason) appendFileSync(file, `${reason}\n`);
}

export default class SkipReporter {
  onTestCaseResult(test: TestCase): void {
    const result = test.result();
    if (result.state === "skipped") note(result.note);
  }

  onTestEnd(test: BrowserTest, result: TestResult): void {
    if (result.status === "skipped")
      note(test.annotations.find(({ type }) => type === "skip")?.description ?? "no reason given");
  }

  printsToStdio(): boolean {
    return false;
  }
}
