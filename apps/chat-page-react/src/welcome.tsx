import type { Greeting, Suggestion } from '@rillmark/chat-page';
import type { ReactNode } from 'react';

interface Props {
  greeting: Greeting;
  onSuggest: (suggestion: Suggestion) => void;
}

export function Welcome({ greeting, onSuggest }: Props): ReactNode {
  return (
    <div className="welcome">
      <h2>{greeting.heading}</h2>
      <p>{greeting.hint}</p>
      <div>
        {greeting.suggestions.map((suggestion) => (
          <button key={suggestion.text} type="button" className="text-button" onClick={() => onSuggest(suggestion)}>
            {suggestion.text}
          </button>
        ))}
      </div>
    </div>
  );
}
