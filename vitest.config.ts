import { defineConfig } from 'vitest/config';

/** These need PostgreSQL or a browser. Only when one of them runs are those installed and started. */
const WITH_SERVICES = [
  'tests/{register,compatibility}/**/*.test.ts',
  'tests/frontends/{same-results,cli/register,server/server,server/register,web/*,library/register}.test.ts',
];

const common = { setupFiles: ['tests/support/setup.ts'], testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...common, name: 'unit', include: ['tests/**/*.test.ts'], exclude: WITH_SERVICES } },
      { test: { ...common, name: 'services', include: WITH_SERVICES, globalSetup: ['tests/support/services.ts'] } },
    ],
  },
});
