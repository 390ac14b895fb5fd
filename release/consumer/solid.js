import { StreamMarkdown } from '@rillmark/solid';
import { renderToString } from '@solidjs/web';
import { createComponent } from 'solid-js';
import { props } from './answer.js';

console.log(renderToString(() => createComponent(StreamMarkdown, props)));
