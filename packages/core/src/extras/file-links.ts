import { h } from '../view/model/create.ts';
import type { Plugin, View, ViewContext } from '../view/model/types.ts';

/** A place in a file. The path is the model's: check it before you open it. */
export interface FilePlace {
  path: string;
  line?: number;
  column?: number;
  /** The last line of a range. */
  endLine?: number;
}

/** The options of `fileLinks`. */
export interface FileLinkOptions {
  /** Called for a click on a path, and for Enter. */
  onOpen(place: FilePlace, event: Event): void;
  /** The paths that are files, in the place of a guess from their look. A `Set` will do. */
  files?: { has(path: string): boolean } | undefined;
}

/** `:42`, `:42:7`, `:42-50`, `#L42`, `#L42C7` or `#L42-L50`. */
const LINE = /(?::|#L)(\d{1,9})(?:[:C](\d{1,9}))?(?:-L?(\d{1,9})(?:[:C]\d{1,9})?)?$/;
/** No scheme but a drive's, no query, and nothing that code has and paths have not. */
const PATH = /^(?!\/\/)(?:[a-z]:[\\/])?[^:#?*"'`<>|{}=,;\p{Cc}]{1,500}$/iu;
/** An extension, or a name such as `Makefile`. */
const FILE_NAME = /(\.[a-zA-Z]\w{0,9}|\b[A-Z][a-z]+file)$/;
/** `example.com:8080` and `example.org/a.html` name a site. */
const SITE = /^(www\.|\w[\w.-]*\.(\w\w\/|(com?|org|net|io|dev|local|internal)(\/|$)))/i;

function readPlace(typed: string): FilePlace | undefined {
  const [suffix = '', line, column, endLine] = LINE.exec(typed) ?? [];
  const path = typed.slice(0, typed.length - suffix.length);
  if (!PATH.test(path)) return undefined;
  const numbers = Object.entries({ line, column, endLine }).filter(([, digits]) => digits);
  return { path, ...Object.fromEntries(numbers.map(([name, digits]) => [name, Number(digits)])) };
}

/** A link's address as a path, without an anchor that names no line. */
function pathOf(url: string): string {
  const path = url.replace(/^file:\/\/(?:\/(?=[a-z]:)|(?=\/))/i, '').replace(/#(?!L\d).*/, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function looksLikeFile({ path }: FilePlace): boolean {
  return FILE_NAME.test(path) && !SITE.test(path);
}

/** In code, `console.log` is no file and `cat a/b.txt` is a command. A path there needs a folder or a line. */
function looksLikeFileInCode(place: FilePlace): boolean {
  return looksLikeFile(place) && !place.path.includes(' ') && (!!place.line || /[\\/]/.test(place.path));
}

/** A function that is written inline is new in every render, so a view asks for the latest options when it needs them. */
function optionsOf({ options }: ViewContext): FileLinkOptions | undefined {
  return options.plugins?.find(({ name }) => name === 'fileLinks')?.viewOptions as FileLinkOptions | undefined;
}

function fileIn(typed: string, guess: (place: FilePlace) => boolean, context: ViewContext): FilePlace | undefined {
  const place = context.live && !context.linked ? readPlace(typed) : undefined;
  return place && (optionsOf(context)?.files?.has(place.path) ?? guess(place)) ? place : undefined;
}

function fileLink(place: FilePlace, href: string | null, content: View[], context: ViewContext): View {
  function click(event: Event): void {
    event.preventDefault();
    optionsOf(context)?.onOpen({ ...place }, event);
  }
  function keydown(event: Event): void {
    if ((event as KeyboardEvent).key === 'Enter') click(event);
  }
  // The user's `url` may let `app.ts:42` or `file:` through, which `confirmLinks` would take for another site.
  const attrs = href === null || /^[^/]*:/.test(href) ? { role: 'link', tabindex: 0 } : { href };
  return h('a', { ...attrs, 'data-rm-file': true }, content, { on: { click, keydown } });
}

/** Hands a click on a file's path to the app, whether the path is a link's address or inline code. */
export function fileLinks(options: FileLinkOptions): Plugin {
  return {
    name: 'fileLinks',
    viewOptions: { ...options },
    views: {
      link(node, context) {
        const place = !node.pending && fileIn(pathOf(node.url), looksLikeFile, context);
        return place ? fileLink(place, context.url(node.url, 'link'), context.children(node), context) : undefined;
      },
      inlineCode(node, context) {
        const place = !node.pending && fileIn(node.value, looksLikeFileInCode, context);
        return place ? fileLink(place, null, [context.next(node)], context) : undefined;
      },
    },
  };
}
