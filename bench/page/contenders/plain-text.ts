import type { Contender } from '../contender.ts';

export default {
  mount(root) {
    root.style.whiteSpace = 'pre-wrap';
    return { update: (_, chunk) => root.append(chunk), unmount: () => root.replaceChildren() };
  },
} satisfies Contender;
