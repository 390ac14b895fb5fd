import type { Contender } from '../contender.ts';

// A block for each line. In one block a browser lays out the whole text for every chunk, and that is no floor.
export default {
  mount(root) {
    root.style.whiteSpace = 'pre-wrap';
    const addLine = (): HTMLElement => root.appendChild(document.createElement('div'));
    let line = addLine();
    return {
      update(_, chunk) {
        chunk.split('\n').forEach((part, index) => {
          if (index) line = addLine();
          if (part) line.append(part);
        });
      },
      unmount: () => root.replaceChildren(),
    };
  },
} satisfies Contender;
