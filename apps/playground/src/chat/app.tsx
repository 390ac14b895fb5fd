import type { ChatPage } from '@rillmark/chat-page';
import { type BackEnd, Chat } from '@rillmark/chat-page-react';
import { KeyRound } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { EndpointDialog } from '../endpoint/dialog.tsx';
import { loadEndpoint, onEndpointChange, type Saved } from '../endpoint/storage.ts';
import type { Notice } from '../session/session.ts';
import { loadPreferences, savePreferences, type Theme } from '../session/storage.ts';
import { Action } from '../shell/action.tsx';
import { Brand } from '../shell/brand.tsx';
import { ThemeSwitch, useTheme } from '../shell/theme.tsx';
import { Toast } from '../shell/toast.tsx';
import { hrefOf, useAddress } from './address.ts';
import { downloadAttachment } from './attachments.ts';

const ABOUT = <p className="about">No server: a service worker answers, and your chats are stored in this browser.</p>;

export function App({ backEnd }: { backEnd: BackEnd | Error }): ReactNode {
  const [chosenTheme, setChosenTheme] = useState(() => loadPreferences().theme);
  const theme = useTheme(chosenTheme);
  const [addressed, navigate] = useAddress();
  const page = useRef<ChatPage>(null);
  const [saved, setSaved] = useState<Saved>();
  const [dialog, setDialog] = useState<'edit' | 'check'>();
  const [notice, setNotice] = useState<Notice>();

  useEffect(() => {
    loadEndpoint().then(setSaved);
    return onEndpointChange(() => {
      loadEndpoint().then(setSaved);
      page.current?.loadModels();
    });
  }, []);

  useEffect(() => {
    const onClick = (event: MouseEvent): void => {
      downloadAttachment(event).catch(({ message }) => setNotice({ message, isError: true }));
    };
    addEventListener('click', onClick);
    return () => removeEventListener('click', onClick);
  }, []);

  function chooseTheme(theme: Theme): void {
    savePreferences({ ...loadPreferences(), theme });
    setChosenTheme(theme);
  }

  // The kit keeps a provider's words from the page, and a check shows them.
  const remedy = saved?.endpoint && (
    <button type="button" className="text-button" onClick={() => setDialog('check')}>
      Find out why
    </button>
  );

  return (
    <>
      <header className="masthead">
        <Brand current="Chat" />
        <div className="actions">
          <Action icon={KeyRound} label="Your own model" aria-haspopup="dialog" onClick={() => setDialog('edit')} />
          <ThemeSwitch theme={theme} onChoose={chooseTheme} />
        </div>
      </header>
      {backEnd instanceof Error ? (
        <main className="unavailable">
          <div role="alert">
            <h2>The chat’s service worker could not start</h2>
            <p>{backEnd.message}</p>
          </div>
        </main>
      ) : (
        <Chat
          ref={page}
          addressed={addressed}
          navigate={navigate}
          hrefOf={hrefOf}
          backEnd={backEnd}
          masthead={ABOUT}
          remedy={remedy}
        />
      )}
      {dialog && saved && (
        <EndpointDialog
          saved={saved}
          checksAtOnce={dialog === 'check'}
          onClose={(message) => {
            setDialog(undefined);
            if (message) setNotice({ message });
          }}
        />
      )}
      <Toast notice={notice} onChange={setNotice} />
    </>
  );
}
