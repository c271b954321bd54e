import { defineConfig } from "vitest/config";

const report = process.env.JUNIT_REPORT;

export default defineConfig({
  test: {
    reporters: report ? ["default", ["junit", { outputFile: report }]] : ["default"],
    // The default leaves a core free, which on a small machine is half of them.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: ["tests/go/**"],
          isolate: false,
          testTimeout: 120_000,
        },
      },
      { test: { name: "go", include: ["tests/go/**/*.test.ts"], testTimeout: 600_000 } },
    ],
  },
});
