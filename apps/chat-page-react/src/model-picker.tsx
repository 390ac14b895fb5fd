import { LABELS } from '@rillmark/chat-page';
import type { ReactNode } from 'react';

interface Props {
  models: readonly string[];
  model: string | undefined;
  onChoose: (model: string) => void;
}

export function ModelPicker({ models, model = '', onChoose }: Props): ReactNode {
  return (
    <select aria-label={LABELS.model} value={model} onChange={(event) => onChoose(event.target.value)}>
      {models.map((key) => (
        <option key={key}>{key}</option>
      ))}
    </select>
  );
}
