import { isPicture, LABELS, type ShownFile } from '@rillmark/chat-page';
import type { ReactNode } from 'react';
import { IconButton } from './icon-button.tsx';

interface Props {
  files: readonly ShownFile[];
  onRemove?: (file: ShownFile) => void;
}

export function Files({ files, onRemove }: Props): ReactNode {
  return (
    <ul className="files">
      {files.map((file, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: files have no ids, and a chip has no state
        <li key={index}>
          <a href={file.url} download={file.name ?? ''}>
            {isPicture(file) && <img src={file.url} alt="" />}
            <span>{file.name ?? LABELS.file}</span>
          </a>
          {onRemove && <IconButton name="detach" subject={file.name} onClick={() => onRemove(file)} />}
        </li>
      ))}
    </ul>
  );
}
