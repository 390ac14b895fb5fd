import type { ReactNode } from 'react';
import { Masthead } from '../masthead.tsx';
import { Answer } from './answer.tsx';

/** A fence renderer beside the three plugins. next.config.ts gives this page a content security policy. */
export default function ChartsPage(): ReactNode {
  return (
    <>
      <Masthead />
      <main className="answers">
        <Answer />
      </main>
    </>
  );
}
