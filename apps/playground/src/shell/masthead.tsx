import { playgroundSamples } from '@rillmark/samples';
import { Download, FolderOpen, Link, type LucideIcon, Moon, SlidersHorizontal, Sun } from 'lucide-react';
import { type ComponentProps, memo, type ReactNode, useRef } from 'react';
import { exportHtml } from '../output/export.ts';
import { DRAFT, LINK, type Session, type SessionState } from '../session/session.ts';
import type { Theme } from '../session/storage.ts';

interface MastheadProps {
  session: Session;
  state: SessionState;
  theme: Theme;
  showsOptions: boolean;
  onShowOptions(shows: boolean): void;
}

type ActionProps = ComponentProps<'button'> & { icon: LucideIcon; label: string };

/** On a narrow screen, only its icon shows. */
function Action({ icon: Icon, label, ...props }: ActionProps): ReactNode {
  return (
    <button type="button" title={label} {...props}>
      <Icon />
      <span className="label">{label}</span>
    </button>
  );
}

export const Masthead = memo(function Masthead(props: MastheadProps): ReactNode {
  const { session, state, theme, showsOptions, onShowOptions } = props;
  const chooser = useRef<HTMLInputElement>(null);
  const otherTheme = theme === 'dark' ? 'light' : 'dark';

  return (
    <header className="masthead">
      <h1>
        <img src="icon.svg" alt="" width={26} height={26} />
        Rillmark <span className="label subtitle">playground</span>
      </h1>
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
        <Action
          className="icon-only"
          icon={theme === 'dark' ? Sun : Moon}
          label={`Use the ${otherTheme} theme`}
          onClick={() => session.setTheme(otherTheme)}
        />
      </div>
    </header>
  );
});
