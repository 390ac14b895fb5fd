// What the stores' suites import from Vitest, for a page that has no Vitest: its own matchers, and a list of tests.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

const POLL_MS = 10_000;

function poll(look) {
  const matcherOf =
    (_, name) =>
    async (...wanted) => {
      for (const deadline = performance.now() + POLL_MS; ; ) {
        try {
          return chai.expect(await look())[name](...wanted);
        } catch (error) {
          if (performance.now() > deadline) throw error;
        }
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
    };
  return new Proxy({}, { get: matcherOf });
}

export const expect = Object.assign(chai.expect, { poll });

const tests = [];

export function test(name, run) {
  tests.push({ name, run });
}

test.each = (rows) => (name, run) => {
  for (const values of rows.map((row) => (Array.isArray(row) ? row : [row]))) {
    test(name.replace('%s', values[0]), () => run(...values));
  }
};

export async function runTests() {
  const failures = [];
  for (const { name, run } of tests) await run().catch((error) => failures.push(`${name}: ${error.message}`));
  return { count: tests.length, failures };
}
