import type { Options } from '@rillmark/core';
import type { Root } from 'mdast';
import { paint } from '../style.ts';
import { drawChildren } from './blocks.ts';
import { Finality } from './finality.ts';
import { forkProgress, type Pen, type Progress } from './pen.ts';

/** Turns the snapshots of one growing document into lines, and gives each finished line once. */
export class Layout {
  readonly #options: Options;
  readonly #color: boolean;
  readonly #progress: Progress = { done: 0 };
  readonly #abandoned = new Set<string>();

  constructor(options: Options, color: boolean) {
    this.#options = options;
    this.#color = color;
  }

  /** The next lines that no later text can change. */
  advance(tree: Root, width: number, completeLines: number): string[] {
    return this.#draw(tree, width, completeLines, this.#progress);
  }

  /** The lines that would follow if the text ended here. */
  preview(tree: Root, width: number): string[] {
    return this.#draw(tree, width, Infinity, forkProgress(this.#progress));
  }

  /** All lines that are left. */
  finish(tree: Root, width: number): string[] {
    return this.#draw(tree, width, Infinity, this.#progress);
  }

  #draw(tree: Root, width: number, completeLines: number, progress: Progress): string[] {
    const lines: string[] = [];
    const pen: Pen = {
      width,
      lists: 0,
      color: this.#color,
      options: this.#options,
      finality: new Finality(tree, completeLines, this.#abandoned),
      line: (spans) => void lines.push(paint(spans, this.#color)),
    };
    drawChildren(tree, pen, progress, completeLines === Infinity);
    return lines;
  }
}
