import { DefaultView, type StreamMarkdownProps } from '@rillmark/react';
import { createContext, type ReactNode, useContext, useState } from 'react';

export const HostContext = createContext('');

function Counter({ name, detail, children }: { name: string; detail?: string; children: ReactNode }): ReactNode {
  const [clicks, setClicks] = useState(0);
  return (
    <div data-fixture={name} data-detail={detail} data-context={useContext(HostContext)}>
      <button type="button" onClick={() => setClicks(clicks + 1)}>
        {clicks}
      </button>
      {children}
    </div>
  );
}

/** Every call gives new objects and new functions, as literals in JSX do. */
export function createFixtures(): StreamMarkdownProps {
  return {
    components: {
      blockquote: ({ children }) => <Counter name="quote">{children}</Counter>,
      'user-card': ({ name, children }: { name?: string; children?: ReactNode }) => (
        <Counter name="tag" detail={name}>
          {children}
        </Counter>
      ),
      a: ({ href, children }) => (
        <a href={href} data-fixture="link">
          {children}
        </a>
      ),
      inlineCode: ({ code }) => <kbd data-fixture="code">{code}</kbd>,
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
      counter: ({ code, language, meta, isIncomplete }) => (
        <Counter name="fence" detail={`${language} ${meta} ${isIncomplete}`}>
          <pre>{code}</pre>
        </Counter>
      ),
    },
  };
}
