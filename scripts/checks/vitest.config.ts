import { defineConfig } from "vitest/config";

// These install from the registries, so they are not part of `pnpm test`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.check.ts"],
    fileParallelism: false,
    testTimeout: 1_200_000,
    hookTimeout: 120_000,
  },
});
