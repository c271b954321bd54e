import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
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
