import { act, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { afterEach, beforeEach, expect, vi } from 'vitest';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

/** A fresh root for each test of the calling suite. A test fails if React complains, unless it mocks `console.error`. */
export function setUpPage() {
  const page = {
    container: undefined as never as HTMLElement,
    root: undefined as Root | undefined,
    show: (node: ReactNode) =>
      act(async () => {
        page.root ??= createRoot(page.container);
        page.root.render(node);
      }),
    /** Shows `text` growing, and then finished. */
    async stream(text: string, render: (text: string, streaming: boolean) => ReactNode, step = 3) {
      for (let length = step; length < text.length + step; length += step) {
        await page.show(render(text.slice(0, length), true));
      }
      await page.show(render(text, false));
    },
    find: (selector: string) => page.container.querySelector(selector) as HTMLElement,
    texts: (selector: string) => [...page.container.querySelectorAll(selector)].map((element) => element.textContent),
  };
  const complaints: unknown[] = [];
  beforeEach(() => {
    page.container = document.body.appendChild(document.createElement('div'));
    vi.spyOn(console, 'error').mockImplementation((...parts) => complaints.push(parts));
  });
  afterEach(async () => {
    await act(async () => page.root?.unmount());
    page.root = undefined;
    page.container.remove();
    vi.restoreAllMocks();
    expect(complaints.splice(0)).toEqual([]);
  });
  return page;
}
