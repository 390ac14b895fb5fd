import type { CodeProps } from '@rillmark/react';
import { memo, type ReactNode, type RefCallback, useCallback, useMemo, useState } from 'react';
import { CodeView } from '../editor/code-view.tsx';

const TALLEST_LINES = 24;

/** Whether the element that gets the ref has been on the screen. */
function useHasBeenSeen(): [RefCallback<Element>, boolean] {
  const [hasBeenSeen, setHasBeenSeen] = useState(false);
  const ref = useCallback((element: Element) => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) setHasBeenSeen(true);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, hasBeenSeen];
}

/** Shows a fence such as ```` ```monaco python ```` in an editor, which unlocks when the fence closes. */
export const MonacoFence = memo(function MonacoFence({ code, meta, isIncomplete, node }: CodeProps): ReactNode {
  const language = meta.trim().split(/\s/)[0] || 'plaintext';
  const options = useMemo(
    () => ({ language, readOnly: isIncomplete, ariaLabel: `Code in ${language}`, tabFocusMode: true }),
    [language, isIncomplete],
  );
  // An editor is heavy, and a text can ask for thousands.
  const [body, hasBeenSeen] = useHasBeenSeen();
  const lines = Math.min(code.split('\n').length, TALLEST_LINES);

  return (
    <div className="monaco-fence" dir="ltr" data-line={node.position?.start.line}>
      <div className="monaco-fence-bar">
        <span>{language}</span>
        <span>{isIncomplete ? 'Streaming…' : 'Editable'}</span>
      </div>
      <div className="monaco-fence-body" ref={body} style={{ height: `${lines}lh` }}>
        {hasBeenSeen && <CodeView key={language} code={code} isGrowing={isIncomplete} options={options} />}
      </div>
    </div>
  );
});
