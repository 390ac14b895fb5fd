import '@rillmark/core/styles.css';
import '@rillmark/core/extras.css';
import '@rillmark/katex/styles.css';
import '@rillmark/samples/page.css';
import { getRequestEvent, type JSX } from '@solidjs/web';
import { Loading, lazy } from 'solid-js';
import { Ask } from './Ask.tsx';
import { Agent } from './agent/Agent.tsx';
import { Chat } from './chat/Chat.tsx';
import { Demo } from './Demo.tsx';

const TestPage = lazy(() => import('./harness/TestPage.tsx'));

export default function App(): JSX.Element {
  const url = new URL(getRequestEvent()?.request.url ?? location.href);
  if (url.pathname === '/ask') return <Ask />;
  if (url.pathname === '/chat') return <Chat />;
  if (url.pathname === '/agent') return <Agent />;
  if (url.pathname !== '/harness') return <Demo />;
  return (
    <Loading>
      <TestPage scene={url.searchParams.get('state')} />
    </Loading>
  );
}
