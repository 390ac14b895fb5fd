// An app that lives in a closed shadow root, and puts nothing into the page around it.
import '@rillmark/core/styles.css';
import '@rillmark/katex/styles.css';
import { katex } from '@rillmark/katex';
import { StreamMarkdown } from '@rillmark/react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const shadow = (document.querySelector('#host') as Element).attachShadow({ mode: 'closed' });
const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/app/react-app.css' });
shadow.append(link);
const root = createRoot(shadow.appendChild(document.createElement('div')));

window.closedRoot = shadow;
window.show = (props) => flushSync(() => root.render(createElement(StreamMarkdown, { plugins: [katex], ...props })));
