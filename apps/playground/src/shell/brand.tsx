import type { ReactNode } from 'react';

const PAGES = { Editor: './', Chat: 'chat.html' };

/** The start of each page's masthead: the name, and the way to the other page. */
export function Brand({ current }: { current: keyof typeof PAGES }): ReactNode {
  return (
    <>
      <h1>
        <img src="icon.svg" alt="" width={26} height={26} />
        Rillmark <span className="label subtitle">playground</span>
      </h1>
      <nav className="pages" aria-label="Pages">
        {Object.entries(PAGES).map(([name, href]) => (
          <a key={name} href={href} aria-current={name === current ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
    </>
  );
}
