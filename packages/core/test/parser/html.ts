import { parseFragment, serialize } from 'parse5';

const ADDED = / (?:dir|rel|target|loading|decoding|referrerpolicy|scope|data-rm[\w-]*)="[^"]*"/g;
const AROUND_BLOCKS = /\s*(<\/?(?:p|h\d|[ou]l|li|blockquote|hr|br|table|thead|tbody|t[rhd])\b[^>]*>)\s*/g;

/** Leaves out what two correct writers of HTML may differ in. */
export function normalize(html) {
  const spaced = html
    .replace(ADDED, '')
    .replace(
      /<(input|img)((?: \w+="[^"]*")+) ?\/?>/g,
      (_, tag, all) =>
        `<${tag}${all
          .match(/ \w+="[^"]*"/g)
          .sort()
          .join('')}>`,
    )
    .replace(AROUND_BLOCKS, '$1')
    .replace(/\s*<pre>/g, '<pre>')
    .replace(/<\/pre>\s*/g, '</pre>');
  return serialize(parseFragment(spaced.trim()));
}
