import answer from '../answers/citations.md?raw';

/** The sites are made up. The last is a document with no address. */
const SOURCES = [
  {
    url: 'https://www.oceans.example/tides/causes',
    title: 'What causes the tides',
    snippet: 'Tides come from the difference in the Moon’s pull across the Earth, and not from the pull itself.',
  },
  {
    url: 'https://physics.example/tidal-force',
    title: 'The tidal force, with pictures',
    snippet: 'A lunar day lasts 24 hours and 50 minutes, and most coasts see two high waters in it.',
  },
  {
    url: 'https://harbour.example/tables',
    title: 'Tide tables for the year',
    snippet: 'Spring tides follow the new and the full moon by a day or two.',
  },
  { url: 'https://coasts.example/fundy', title: 'The Bay of Fundy' },
  { title: 'sailing-notes.pdf', snippet: 'Much of the Gulf of Mexico has one high water a day.' },
];

const [HEADING] = answer.split('\n', 1);

/** What a text may cite. Only the sample with citations has sources, also once it has been edited. */
export function sourcesOf(text: string): readonly { url?: string; title: string; snippet?: string }[] {
  return text.startsWith(HEADING) ? SOURCES : [];
}
