import { playgroundSamples } from '@rillmark/samples';
import { Download, FolderOpen, Link, SlidersHorizontal } from 'lucide-react';
import { memo, type ReactNode, useRef } from 'react';
import { exportHtml } from '../output/export.ts';
import { DRAFT, LINK, type Session, type SessionState } from '../session/session.ts';
import type { Theme } from '../session/storage.ts';
import { Action } from './action.tsx';
import { Brand } from './brand.tsx';
import { ThemeSwitch } from './theme.tsx';

interface MastheadProps {
  session: Session;
  state: SessionState;
  theme: Theme;
  showsOptions: boolean;
  onShowOptions(shows: boolean): void;
}

export const Masthead = memo(function Masthead(props: MastheadProps): ReactNode {
  const { session, state, theme, showsOptions, onShowOptions } = props;
  const chooser = useRef<HTMLInputElement>(null);

  return (
    <header className="masthead">
      <Brand current="Editor" />
      <select aria-label="Sample" value={state.origin} onChange={(event) => session.pick(event.target.value)}>
        {state.origin === LINK && <option value={LINK}>Shared link</option>}
        <option value={DRAFT}>{state.draft === undefined ? 'Blank page' : 'Your draft'}</option>
        <optgroup label="Samples">
          {playgroundSamples.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      </select>
      <div className="actions">
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) session.openFile(target.files[0]);
            // Choosing the same file again must count as a change.
            target.value = '';
          }}
        />
        <Action icon={FolderOpen} label="Open" onClick={() => chooser.current?.click()} />
        <Action
          icon={Download}
          label="Export HTML"
          onClick={() => exportHtml(state.text, state.settings).catch(session.fail)}
        />
        <Action icon={Link} label="Share" onClick={() => session.share()} />
        <Action
          id="show-options"
          icon={SlidersHorizontal}
          label="Options"
          aria-expanded={showsOptions}
          onClick={() => onShowOptions(!showsOptions)}
        />
        <ThemeSwitch theme={theme} onChoose={(other) => session.setTheme(other)} />
      </div>
    </header>
  );
});
