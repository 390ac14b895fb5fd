import './styles/common.ts';
import './styles/output.css';
import './styles/options.css';
import './styles/transport.css';
import { createRoot } from 'react-dom/client';
import { Session } from './session/session.ts';
import { App } from './shell/app.tsx';

const session = new Session();

function receiveFile(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  // Otherwise the browser leaves the page to show the file.
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  if (event.type === 'drop' && file) session.openFile(file);
}

addEventListener('dragover', receiveFile, true);
addEventListener('drop', receiveFile, true);
addEventListener('storage', () => session.reloadDraft());
addEventListener('hashchange', () => session.openLink());
session.openLink().then(() => createRoot(document.getElementById('app') as Element).render(<App session={session} />));
