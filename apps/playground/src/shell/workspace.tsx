import type { FilePlace } from '@rillmark/core/extras';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { SourceEditor, type SourceEditorHandle } from '../editor/source-editor.tsx';
import { Inspector } from '../output/inspector.tsx';
import { Preview } from '../output/preview.tsx';
import { CostMeter } from '../replay/cost-meter.tsx';
import { Costs } from '../replay/costs.ts';
import { Transport } from '../replay/transport.tsx';
import { useReplay } from '../replay/use-replay.ts';
import { DRAFT, LINK, type Session, type SessionState } from '../session/session.ts';
import { type Tab, TabPanel, Tabs } from './tabs.tsx';
import { useMedia } from './use-media.ts';

const OUTPUTS: Tab[] = ['Preview', 'Tree', 'HTML'];

/** The editor, the output and the replay. On a narrow screen, the editor is one more tab. */
export function Workspace({ session, state }: { session: Session; state: SessionState }): ReactNode {
  const { text, origin, settings } = state;
  const isNarrow = useMedia('(max-width: 48rem)');
  const prefersStillness = useMedia('(prefers-reduced-motion: reduce)');
  const replay = useReplay(text, origin !== DRAFT && origin !== LINK && !prefersStillness);
  const [costs] = useState(() => new Costs());
  const [chosen, setChosen] = useState<Tab>('Preview');
  // A cursor counts for the text in which it was placed.
  const [cursor, setCursor] = useState<{ line: number; origin: string }>();
  const editor = useRef<SourceEditorHandle>(null);
  const goTo = useCallback((line: number) => editor.current?.goTo(line), []);
  const onCursor = useCallback((line: number) => setCursor({ line, origin: session.getState().origin }), [session]);
  const onOpenFile = useCallback(
    ({ path, line }: FilePlace) =>
      session.notify({ message: `Your app would open ${path}${line ? ` at line ${line}` : ''}.` }),
    [session],
  );

  const tabs: Tab[] = isNarrow ? ['Markdown', ...OUTPUTS] : OUTPUTS;
  const tab = tabs.includes(chosen) ? chosen : 'Preview';
  const showsSource = !isNarrow || tab === 'Markdown';
  const { sent } = replay;
  const frame = useMemo(
    () => ({ text: text.slice(0, sent), streaming: sent !== undefined, settings }),
    [text, sent, settings],
  );

  return (
    <div className="workspace">
      <div className="bar source-bar">
        <h2>Markdown</h2>
        <span className="hint">Edit it, or paste a model’s answer</span>
      </div>
      <section
        className="source"
        id="panel-Markdown"
        role={isNarrow ? 'tabpanel' : undefined}
        aria-label="Markdown"
        hidden={!showsSource}
      >
        <SourceEditor
          ref={editor}
          text={text}
          isShown={showsSource}
          sent={sent}
          onEdit={session.edit}
          onCursor={onCursor}
        />
      </section>
      <div className="bar output-bar">
        <Tabs tabs={tabs} selected={tab} onSelect={setChosen} />
        <CostMeter costs={costs} isSmooth={settings.smooth} />
      </div>
      <TabPanel tab="Preview" selected={tab}>
        <Preview
          {...frame}
          line={cursor?.origin === origin ? cursor.line : undefined}
          isShown={tab === 'Preview'}
          costs={costs}
          onPick={goTo}
          onError={session.fail}
          onOpenFile={onOpenFile}
        />
      </TabPanel>
      <TabPanel tab="Tree" selected={tab}>
        {tab === 'Tree' && <Inspector kind="Tree" frame={frame} />}
      </TabPanel>
      <TabPanel tab="HTML" selected={tab}>
        {tab === 'HTML' && <Inspector kind="HTML" frame={frame} />}
      </TabPanel>
      <Transport replay={replay} length={text.length} />
    </div>
  );
}
