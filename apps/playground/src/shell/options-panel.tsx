import { X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Session } from '../session/session.ts';
import { CHOICES, type Choice, defaultSettings, type Settings, type Switch } from '../session/settings.ts';

interface Field {
  name: keyof Settings;
  label: string;
  hint?: string;
  /** The switch without which this one does nothing. */
  needs?: Switch;
}

const GROUPS: Record<string, Field[]> = {
  Syntax: [
    { name: 'dialect', label: 'Dialect' },
    { name: 'html', label: 'Raw HTML' },
    { name: 'breaks', label: 'Newlines are line breaks' },
    { name: 'math', label: 'Maths', hint: '\\(x\\)' },
    { name: 'singleDollar', label: 'Single dollars', hint: '$x$', needs: 'math' },
  ],
  Plugins: [
    { name: 'shiki', label: 'Shiki', hint: 'code' },
    { name: 'katex', label: 'KaTeX', hint: 'maths', needs: 'math' },
    { name: 'mermaid', label: 'Mermaid', hint: 'diagrams' },
    { name: 'monaco', label: 'Monaco', hint: '```monaco' },
    { name: 'chart', label: 'Bar charts', hint: '```chart' },
  ],
  Extras: [
    { name: 'mark', label: 'Highlight', hint: '==a==' },
    { name: 'ins', label: 'Insertion', hint: '++a++' },
    { name: 'sub', label: 'Subscript', hint: 'H~2~O' },
    { name: 'sup', label: 'Superscript', hint: 'x^2^' },
    { name: 'emoji', label: 'Emoji', hint: ':tada:' },
    { name: 'headingIds', label: 'Heading ids' },
    { name: 'citations', label: 'Citations', hint: '[1]' },
    { name: 'ansi', label: 'Terminal colours', hint: '```ansi' },
    { name: 'fileLinks', label: 'File paths', hint: 'app.ts:42' },
  ],
  Display: [
    { name: 'dir', label: 'Direction' },
    { name: 'caret', label: 'Caret' },
    { name: 'animate', label: 'Fade words in' },
    { name: 'smooth', label: 'Smooth out bursts' },
    { name: 'controls', label: 'Copy and download buttons' },
    { name: 'lineNumbers', label: 'Line numbers', needs: 'controls' },
    { name: 'collapsed', label: 'Collapse long code', needs: 'controls' },
  ],
  Precautions: [
    { name: 'confirmLinks', label: 'Confirm links' },
    { name: 'holdImages', label: 'Load images on a click' },
  ],
};

interface ControlProps {
  field: Field;
  settings: Settings;
  session: Session;
}

function Control({ field: { name, label, hint, needs }, settings, session }: ControlProps): ReactNode {
  const value = settings[name];

  function choose(choice: string): void {
    // A dialect brings its own defaults, as it does in the library.
    const implied = name === 'dialect' && { breaks: choice === 'llm', math: choice === 'llm' };
    session.configure({ [name]: choice, ...implied });
  }

  return typeof value === 'boolean' ? (
    <label>
      {label} {hint && <code>{hint}</code>}
      <input
        type="checkbox"
        role="switch"
        checked={value}
        aria-checked={value}
        disabled={needs && !settings[needs]}
        onChange={() => session.configure({ [name]: !value })}
      />
    </label>
  ) : (
    <label>
      {label}
      <select value={value} onChange={(event) => choose(event.target.value)}>
        {CHOICES[name as Choice].map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    </label>
  );
}

interface OptionsPanelProps extends Omit<ControlProps, 'field'> {
  onShow(shows: boolean): void;
}

const focus = (element: HTMLElement | null): void => element?.focus();

export const OptionsPanel = memo(function OptionsPanel({ settings, session, onShow }: OptionsPanelProps): ReactNode {
  function close(): void {
    onShow(false);
    document.getElementById('show-options')?.focus();
  }

  return (
    <section
      className="options"
      aria-label="Options"
      ref={focus}
      tabIndex={-1}
      onKeyDown={(event) => event.key === 'Escape' && close()}
    >
      <div className="bar">
        <h2>Options</h2>
        <button type="button" onClick={() => session.configure(defaultSettings)}>
          Reset
        </button>
        <button type="button" aria-label="Close the options" onClick={close}>
          <X />
        </button>
      </div>
      <div className="fields">
        {Object.entries(GROUPS).map(([title, fields]) => (
          <fieldset key={title}>
            <legend>{title}</legend>
            {fields.map((field) => (
              <Control key={field.name} field={field} settings={settings} session={session} />
            ))}
          </fieldset>
        ))}
      </div>
    </section>
  );
});
