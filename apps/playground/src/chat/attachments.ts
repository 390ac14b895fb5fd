import { download } from '../output/download.ts';
import { prefixOf } from './paths.ts';

/** Chromium sends a link with `download` past the service worker, to a host that has no such file. */
export async function downloadAttachment(event: MouseEvent): Promise<void> {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[download]');
  if (!link?.href.startsWith(`${location.origin}${prefixOf(location.pathname)}/`)) return;
  event.preventDefault();
  const response = await fetch(link.href);
  if (!response.ok) throw new Error('This file is no longer stored.');
  download(await response.blob(), link.download);
}
