// The ways in which files enter and leave the page.

type OnFiles = (files: File[]) => void;

export function pickFiles(onFiles: OnFiles): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true });
  input.addEventListener('change', () => onFiles(Array.from(input.files ?? [])));
  for (const type of ['change', 'cancel']) input.addEventListener(type, () => input.remove());
  // Safari reports no choice from an input outside the document.
  document.body.appendChild(input).click();
}

export function pastedFiles({ clipboardData }: ClipboardEvent): File[] {
  // A word processor adds a picture of the text that was copied.
  const isRichText = ['text/plain', 'text/html'].every((type) => clipboardData?.types.includes(type));
  return isRichText ? [] : Array.from(clipboardData?.files ?? []);
}

/** Takes files that are dropped anywhere on the page, where a near miss would open them in its place. */
export function acceptDrops(onFiles: OnFiles, onHover: (isOver: boolean) => void): () => void {
  const listening = new AbortController();
  function on(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', act?: (files: FileList) => void): void {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      act?.(event.dataTransfer.files);
    };
    document.addEventListener(type, listener, { signal: listening.signal });
  }

  // A drag enters the next element before it leaves the last.
  let depth = 0;
  on('dragenter', () => onHover(++depth > 0));
  on('dragleave', () => onHover(--depth > 0));
  on('dragover');
  on('drop', (files) => {
    depth = 0;
    onHover(false);
    onFiles(Array.from(files));
  });
  return () => listening.abort();
}

const DOWNLOAD_START_MS = 60_000;

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}
