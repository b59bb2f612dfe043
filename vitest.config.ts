import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["tests/node/*.test.ts"], testTimeout: 120_000 } });
