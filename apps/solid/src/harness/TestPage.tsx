import { defaultsOnly, Harness, HOST_CONTEXT, type SharedProps } from '@rillmark/harness';
import { DefaultView, StreamMarkdown } from '@rillmark/solid';
import type { JSX } from '@solidjs/web';
import { createSignal, For, onSettled, untrack } from 'solid-js';
import { createFixtures, HostContext } from './fixtures.tsx';

const CONSTANTS = { stable: createFixtures(), defaults: defaultsOnly(DefaultView) };

export default function TestPage(props: { scene: string | null }): JSX.Element {
  const harness = new Harness(untrack(() => props.scene));
  const [messages, setMessages] = createSignal(harness.state.messages);
  harness.subscribe(() => setMessages(harness.state.messages));
  onSettled(() => harness.expose());

  function withFixtures(shared: SharedProps): SharedProps {
    const { fixtures } = harness.state;
    return { ...shared, ...(fixtures && (fixtures === 'inline' ? createFixtures() : CONSTANTS[fixtures])) };
  }

  return (
    <HostContext value={HOST_CONTEXT}>
      <main>
        <h1>Test page</h1>
        <For each={messages()} keyed={({ id }) => id}>
          {(message) => (
            <article data-message={message().id}>
              <StreamMarkdown {...withFixtures(message().props)} />
            </article>
          )}
        </For>
      </main>
    </HostContext>
  );
}
