import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./scripts/lib/browsers.js";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.ts",
  outputDir: "build/browser-tests",
  reporter: [["list"], ["./scripts/lib/skip-reporter.ts"]],
  // Each page's own workers use several cores, so more at once gain nothing.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: { launchOptions: CHROMIUM, locale: "en-GB", serviceWorkers: "block", actionTimeout: 30_000 },
});
