import '../styles/common.ts';
import '@rillmark/chat-page/chat.css';
import '../styles/chat.css';
import '../styles/endpoint.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { startBackEnd } from './back-end.ts';

startBackEnd()
  .catch((error: Error) => error)
  .then((backEnd) => createRoot(document.getElementById('app') as Element).render(<App backEnd={backEnd} />));
