import { type DomProps, mount } from '@rillmark/core/dom';
import { onTestFinished } from 'vitest';

/** Mounts a message in the page, until the test ends. */
export function show(props: DomProps) {
  const host = document.body.appendChild(document.createElement('main'));
  const markdown = mount(host, { onError: (error) => Promise.reject(error), ...props });
  onTestFinished(() => {
    markdown.destroy();
    host.remove();
  });
  const all = (selector: string) => [...host.querySelectorAll<HTMLElement>(selector)];
  return { host, markdown, all, texts: (selector: string) => all(selector).map((element) => element.textContent) };
}
