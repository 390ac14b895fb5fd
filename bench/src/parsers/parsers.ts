import { commonmarkText, nestedText, tokenText, treeText } from './text.ts';

/** One text being read. */
export interface Reading {
  /** Takes a chunk, and builds the tree of the text so far. */
  write(chunk: string): void;
  /** Ends the stream, and gives the text that the tree holds. */
  finish(): string;
}

export interface Parser {
  stream(): Reading;
  /** Parses a whole text. The result gives the text that the tree holds. */
  whole(text: string): () => string;
}

/** A parser with no stream mode reads the text so far again for every chunk. */
function rereading(whole: Parser['whole']): Parser {
  return {
    whole,
    stream() {
      let text = '';
      let last = (): string => '';
      return {
        write(chunk) {
          text += chunk;
          last = whole(text);
        },
        finish: () => last(),
      };
    },
  };
}

function held<Tree>(tree: Tree, textOf: (tree: Tree) => string): () => string {
  return () => textOf(tree);
}

/** Each is loaded in a process of its own, so that none warms or pollutes the engine for another. */
export const PARSERS = {
  async Rillmark(): Promise<Parser> {
    const { parse, StreamParser } = await import('@rillmark/core');
    return {
      whole: (text) => held(parse(text), treeText),
      stream() {
        const parser = new StreamParser();
        return {
          write(chunk) {
            parser.write(chunk);
            parser.snapshot();
          },
          finish() {
            parser.end();
            return treeText(parser.snapshot());
          },
        };
      },
    };
  },

  async 'markdown-it-ts'(): Promise<Parser> {
    const { default: markdownIt } = await import('markdown-it-ts');
    const plain = markdownIt();
    return {
      whole: (text) => held(plain.parse(text, {}), tokenText),
      stream() {
        const { stream } = markdownIt({ stream: true });
        return {
          write: (chunk) => void (stream.hasCache() ? stream.append(chunk) : stream.parse(chunk, {})),
          finish: () => tokenText(stream.peek()),
        };
      },
    };
  },

  async 'markdown-it'(): Promise<Parser> {
    const parser = new (await import('markdown-it')).default();
    return rereading((text) => held(parser.parse(text, {}), tokenText));
  },

  async 'commonmark.js'(): Promise<Parser> {
    const parser = new (await import('commonmark')).Parser();
    return rereading((text) => held(parser.parse(text), commonmarkText));
  },

  async '@tanstack/markdown'(): Promise<Parser> {
    const { parseMarkdown } = await import('@tanstack/markdown/parser');
    const { autolinksExtension } = await import('@tanstack/markdown/extensions/autolinks');
    const options = { frontmatter: false, headingIds: false, extensions: [autolinksExtension()] };
    return rereading((text) => held(parseMarkdown(text, options), nestedText));
  },

  async 'markdown-to-jsx'(): Promise<Parser> {
    const { parser } = await import('markdown-to-jsx/react');
    return rereading((text) => held(parser(text), nestedText));
  },

  async Incremark(): Promise<Parser> {
    const { createIncremarkParser } = await import('@incremark/core');
    return {
      whole: (text) => held(createIncremarkParser({ gfm: true }).render(text).ast, treeText),
      stream() {
        const parser = createIncremarkParser({ gfm: true });
        return { write: (chunk) => void parser.append(chunk), finish: () => treeText(parser.finalize().ast) };
      },
    };
  },

  async 'streaming-markdown'(): Promise<Parser> {
    const smd = await import('streaming-markdown');
    const ignore = (): void => {};
    function stream(): Reading {
      let text = '';
      const collect = (_: unknown, more: string): void => {
        text += more;
      };
      const parser = smd.parser({
        data: null,
        add_token: ignore,
        end_token: ignore,
        set_attr: ignore,
        add_text: collect,
      });
      return {
        write: (chunk) => smd.parser_write(parser, chunk),
        finish() {
          smd.parser_end(parser);
          return text;
        },
      };
    }
    return {
      stream,
      whole(text) {
        const reading = stream();
        reading.write(text);
        return reading.finish;
      },
    };
  },
};

export type ParserName = keyof typeof PARSERS;

/** They stream as components, which the browser suites time. */
export const WHOLE_ONLY: ParserName[] = ['@tanstack/markdown', 'markdown-to-jsx'];
