'use client';

import { defaultsOnly, Harness, HOST_CONTEXT } from '@rillmark/harness';
import { DefaultView, StreamMarkdown } from '@rillmark/react';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { createFixtures, HostContext } from './fixtures.tsx';

const CONSTANTS = { stable: createFixtures(), defaults: defaultsOnly(DefaultView) };

export function Messages({ scene }: { scene?: string }): ReactNode {
  const [harness] = useState(() => new Harness(scene));
  const getState = (): Harness['state'] => harness.state;
  const { messages, fixtures } = useSyncExternalStore(harness.subscribe, getState, getState);
  useEffect(() => harness.expose(), [harness]);
  const overrides = fixtures && (fixtures === 'inline' ? createFixtures() : CONSTANTS[fixtures]);

  return (
    <HostContext value={HOST_CONTEXT}>
      <main>
        <h1>Test page</h1>
        {messages.map(({ id, props }) => (
          <article key={id} data-message={id}>
            <StreamMarkdown {...props} {...overrides} className={props.class} />
          </article>
        ))}
      </main>
    </HostContext>
  );
}
