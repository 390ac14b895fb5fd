import type { CodeProps } from '@rillmark/react';
import { memo, type ReactNode, useMemo } from 'react';
import { CodeView } from '../editor/code-view.tsx';

const TALLEST_LINES = 24;

/** Shows a fence such as ```` ```monaco python ```` in an editor, which unlocks when the fence closes. */
export const MonacoFence = memo(function MonacoFence({ code, meta, isIncomplete, node }: CodeProps): ReactNode {
  const language = meta.trim().split(/\s/)[0] || 'plaintext';
  const options = useMemo(
    () => ({
      language,
      readOnly: isIncomplete,
      ariaLabel: `Code in ${language}`,
      tabFocusMode: true,
      scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, horizontalScrollbarSize: 8 },
    }),
    [language, isIncomplete],
  );
  const lines = Math.min(code.split('\n').length, TALLEST_LINES);

  return (
    <div className="monaco-fence" dir="ltr" data-line={node.position?.start.line}>
      <div className="monaco-fence-bar">
        <span>{language}</span>
        <span>{isIncomplete ? 'Streaming…' : 'Editable'}</span>
      </div>
      <div className="monaco-fence-body" style={{ height: `${lines}lh` }}>
        <CodeView key={language} code={code} isGrowing={isIncomplete} options={options} />
      </div>
    </div>
  );
});
