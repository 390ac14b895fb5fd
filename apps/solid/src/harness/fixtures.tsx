import { DefaultView, type StreamMarkdownProps } from '@rillmark/solid';
import type { JSX } from '@solidjs/web';
import { createContext, createSignal, useContext } from 'solid-js';

export const HostContext = createContext('');

function Counter(props: { name: string; detail?: string; children: JSX.Element }): JSX.Element {
  const context = useContext(HostContext);
  const [clicks, setClicks] = createSignal(0);
  return (
    <div data-fixture={props.name} data-detail={props.detail} data-context={context}>
      <button type="button" onClick={() => setClicks(clicks() + 1)}>
        {clicks()}
      </button>
      {props.children}
    </div>
  );
}

/** Every call gives new objects and new functions, as literals in JSX do. */
export function createFixtures(): StreamMarkdownProps {
  return {
    components: {
      blockquote: (props) => <Counter name="quote">{props.children}</Counter>,
      'user-card': (props: { name?: string; children?: JSX.Element }) => (
        <Counter name="tag" detail={props.name}>
          {props.children}
        </Counter>
      ),
      a: (props) => (
        <a href={props.href} data-fixture="link">
          {props.children}
        </a>
      ),
      inlineCode: (props) => <kbd data-fixture="code">{props.code}</kbd>,
      table: () => (
        <Counter name="table">
          <DefaultView />
        </Counter>
      ),
      img: () => (
        <span data-fixture="image">
          <DefaultView />
        </span>
      ),
      h6: () => {
        throw new Error('Broken override');
      },
    },
    icons: { copy: () => <i data-fixture="icon" /> },
    renderers: {
      counter: (props) => (
        <Counter name="fence" detail={`${props.language} ${props.meta} ${props.isIncomplete}`}>
          <pre>{props.code}</pre>
        </Counter>
      ),
    },
  };
}
