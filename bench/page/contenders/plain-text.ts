import { inDom } from '../dom.ts';

// A block for each line. In one block a browser lays out the whole text for every chunk, and that is no floor.
export default inDom((article) => {
  article.style.whiteSpace = 'pre-wrap';
  const addLine = (): HTMLElement => article.appendChild(document.createElement('div'));
  let line = addLine();
  return (_, chunk) => {
    chunk.split('\n').forEach((part, index) => {
      if (index) line = addLine();
      if (part) line.append(part);
    });
  };
});
