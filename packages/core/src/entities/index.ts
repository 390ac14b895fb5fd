// `import '@rillmark/core/entities'` gives the full table to a browser bundle that has no DOM, such as a Web Worker.
import { setRareEntityLookup } from './browser.ts';
import { namedEntity } from './table.ts';

setRareEntityLookup(namedEntity);
