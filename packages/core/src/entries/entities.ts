// `import '@rillmark/core/entities'` gives the full table to a browser bundle that has no DOM, such as a Web Worker.
import { setRareEntityLookup } from '../text/entities/browser.ts';
import { namedEntity } from '../text/entities/table.ts';

setRareEntityLookup(namedEntity);
