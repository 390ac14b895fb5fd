import { StreamMarkdown } from '@rillmark/solid/v1';
import { createComponent } from 'solid-js';
import { renderToString } from 'solid-js/web';
import { props } from './answer.js';

console.log(renderToString(() => createComponent(StreamMarkdown, props)));
