import { LABELS, SUGGESTIONS, type Suggestion } from '@rillmark/chat-page';
import type { ReactNode } from 'react';

export function Welcome({ onSuggest }: { onSuggest: (suggestion: Suggestion) => void }): ReactNode {
  return (
    <div className="welcome">
      <h2>{LABELS.welcome}</h2>
      <p>{LABELS.hint}</p>
      <div>
        {SUGGESTIONS.map((suggestion) => (
          <button key={suggestion.text} type="button" className="text-button" onClick={() => onSuggest(suggestion)}>
            {suggestion.text}
          </button>
        ))}
      </div>
    </div>
  );
}
