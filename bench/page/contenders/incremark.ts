import '@incremark/theme/styles.css';
import { IncremarkContent } from '@incremark/react';
import { createElement, type ReactNode } from 'react';
import { inReact } from '../react.ts';

/** Its own code block always loads Shiki. */
function PlainCode({ node }: { node: { value: string } }): ReactNode {
  return createElement('pre', null, createElement('code', null, node.value));
}

const settings = {
  components: { code: PlainCode },
  incremarkOptions: { gfm: true, math: false, htmlTree: false, containers: false },
};

export default inReact((content, streaming) =>
  createElement(IncremarkContent, { ...settings, content, isFinished: !streaming }),
);
