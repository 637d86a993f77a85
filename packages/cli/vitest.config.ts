import { defineConfig } from "vitest/config";

// Each test starts the command line several times, on machines that may be busy.
export default defineConfig({ test: { testTimeout: 120_000 } });
