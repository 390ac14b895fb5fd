import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { setEditorTheme } from '../editor/monaco.ts';
import type { Session } from '../session/session.ts';
import { Masthead } from './masthead.tsx';
import { OptionsPanel } from './options-panel.tsx';
import { useTheme } from './theme.tsx';
import { Toast } from './toast.tsx';
import { Workspace } from './workspace.tsx';

export function App({ session }: { session: Session }): ReactNode {
  const state = useSyncExternalStore(session.subscribe, session.getState);
  const [showsOptions, setShowsOptions] = useState(false);
  const theme = useTheme(state.theme);

  useLayoutEffect(() => {
    setEditorTheme(theme);
  }, [theme]);

  return (
    <>
      <Masthead
        session={session}
        state={state}
        theme={theme}
        showsOptions={showsOptions}
        onShowOptions={setShowsOptions}
      />
      <main>
        <Workspace session={session} state={state} />
        {showsOptions && <OptionsPanel settings={state.settings} session={session} onShow={setShowsOptions} />}
        <Toast notice={state.notice} onChange={session.notify} />
      </main>
    </>
  );
}
