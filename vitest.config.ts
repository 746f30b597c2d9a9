import { defineConfig } from "vitest/config";
import { helperProgram } from "./src/build/helper-program";

export default defineConfig({
  define: await helperProgram(),
  // No test changes a module's state, and loading the card catalogue again for each file would dominate the run.
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/build-cli.ts",
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
