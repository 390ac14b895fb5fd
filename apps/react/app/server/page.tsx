import { parse, StreamMarkdown } from '@rillmark/react';
import { getSample } from '@rillmark/samples';
import type { ReactNode } from 'react';
import { Masthead } from '../masthead.tsx';

/** A server component can pass text, or a tree that it has parsed itself. */
export default function ServerPage(): ReactNode {
  return (
    <>
      <Masthead />
      <main className="answers">
        <article className="answer" aria-label="From text">
          <StreamMarkdown text={getSample('research').text} />
        </article>
        <article className="answer" aria-label="From a tree">
          <StreamMarkdown tree={parse(getSample('tables').text)} />
        </article>
      </main>
    </>
  );
}
