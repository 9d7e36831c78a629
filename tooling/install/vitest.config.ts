import { defineConfig } from "vitest/config";

// These are not part of `npm test`, because they fetch from the registry and build a second checkout.
export default defineConfig({
  test: { include: ["tooling/install/*.test.ts"], testTimeout: 900_000, hookTimeout: 900_000 },
});
