import { LABELS } from '@rillmark/chat-page';
import type { ReactNode } from 'react';

interface Props {
  text: string;
  onRetry: () => void;
  /** Another way out, beside Retry. */
  children?: ReactNode;
}

export function Failure({ text, onRetry, children }: Props): ReactNode {
  return (
    <p className="failure" role="alert">
      {text}
      {children}
      <button type="button" className="text-button" onClick={onRetry}>
        {LABELS.retry}
      </button>
    </p>
  );
}
