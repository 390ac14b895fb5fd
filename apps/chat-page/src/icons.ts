const PENCIL = 'M4 16l.8-3.6 8.6-8.6a2 2 0 0 1 2.8 2.8l-8.6 8.6zM12 5.2l2.8 2.8';
const THUMB_UP = 'M6.5 9v8H3V9zm0 0L10 3c1.6 0 2.2 1.2 1.8 2.6L11.3 8H15a2 2 0 0 1 2 2.4l-1 5a2 2 0 0 1-2 1.6H6.5';
const THUMB_DOWN = 'M6.5 11V3H3v8zm0 0l3.5 6c1.6 0 2.2-1.2 1.8-2.6l-.5-2.4H15a2 2 0 0 0 2-2.4l-1-5A2 2 0 0 0 14 3H6.5';
const CROSS = 'M5.5 5.5l9 9m0-9l-9 9';

/** The buttons that show only an icon. Each path is a stroke on a grid of 20 by 20. */
export const ICONS = {
  menu: { label: 'Show conversations', path: 'M3 5.5h14M3 10h14M3 14.5h9' },
  rename: { label: 'Rename', path: PENCIL },
  export: { label: 'Export', path: 'M10 3v9.5M6 9l4 4 4-4M4 16.5h12' },
  delete: { label: 'Delete', path: 'M3.5 5.5h13M8 3h4M5.5 5.5l.7 11h7.6l.7-11M8.5 9v4.5m3-4.5v4.5' },
  edit: { label: 'Edit', path: PENCIL },
  save: { label: 'Save', path: 'M4.5 10.5l4 4 7-9' },
  cancel: { label: 'Cancel', path: CROSS },
  previous: { label: 'Previous version', path: 'M12 5l-5 5 5 5' },
  next: { label: 'Next version', path: 'M8 5l5 5-5 5' },
  regenerate: { label: 'Regenerate', path: 'M16 11a6 6 0 1 1-1.6-5.1L16 7.5M16 3.5v4h-4' },
  continue: { label: 'Continue', path: 'M4.5 5l5 5-5 5m6-10l5 5-5 5' },
  up: { label: 'Good answer', path: THUMB_UP },
  down: { label: 'Bad answer', path: THUMB_DOWN },
  'rated-up': { label: 'Rated as good. Take it back', path: THUMB_UP },
  'rated-down': { label: 'Rated as bad. Take it back', path: THUMB_DOWN },
  jump: { label: 'Jump to the end', path: 'M10 4v12m-5-5l5 5 5-5' },
  attach: { label: 'Attach files', path: 'M15 7v6a5 5 0 0 1-10 0V6a3.3 3.3 0 0 1 6.6 0v7a1.6 1.6 0 0 1-3.2 0V7' },
  detach: { label: 'Remove', path: CROSS },
  send: { label: 'Send', path: 'M10 16V4M5 9l5-5 5 5' },
  stop: { label: 'Stop', path: 'M6 6h8v8H6z' },
} as const;

export type IconName = keyof typeof ICONS;

/** `subject` tells a screen reader which of many things a button acts on. */
export function labelOf(name: IconName, subject?: string): string {
  return subject ? `${ICONS[name].label} ${subject}` : ICONS[name].label;
}
