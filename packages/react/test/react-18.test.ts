// @vitest-environment jsdom
import { version } from 'react';
import { expect, test, vi } from 'vitest';
import './stream-markdown.test.tsx';
import './overrides.test.tsx';

const require18 = await vi.hoisted(async () => {
  const { createRequire } = await import('node:module');
  return createRequire(`${import.meta.dirname}/react-18/`);
});

vi.mock('react', () => require18('react'));
vi.mock('react/jsx-runtime', () => require18('react/jsx-runtime'));
vi.mock('react/jsx-dev-runtime', () => require18('react/jsx-dev-runtime'));
vi.mock('react-dom/client', () => require18('react-dom/client'));
vi.mock('react-dom/server', () => require18('react-dom/server'));

test('the suite runs on React 18', () => {
  expect(version).toMatch(/^18\./);
});
