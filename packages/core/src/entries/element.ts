// Importing this defines `<stream-markdown>`.
import { define } from '../element/define.ts';

export { type StreamMarkdownElement, setDefaults } from '../element/define.ts';

define();
