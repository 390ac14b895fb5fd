// What the types must refuse, checked with the examples that they must accept.
import type { Components } from '@rillmark/react';

export const components: Components = {
  a: ({ href }) => <b>{href?.toUpperCase()}</b>,
  // @ts-expect-error: a paragraph has no address
  p: ({ href, children }) => <p title={href}>{children}</p>,
};
