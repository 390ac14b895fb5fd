import { decode } from '../../text/decode.ts';
import type { Block, Fields } from '../block/block.ts';

/** A container's node, but for its children and position. */
export function containerFields(block: Block): Fields {
  switch (block.kind) {
    case 'list':
      return { type: 'list', ordered: block.detail.start !== null, start: block.detail.start, spread: block.spread };
    case 'item': {
      const { first } = block;
      return {
        type: 'listItem',
        spread: block.spread,
        checked: (first?.kind === 'paragraph' ? first.detail.checked : null) ?? null,
      };
    }
    case 'quote':
      return { type: 'blockquote', ...block.detail.fields };
    case 'table':
      return { type: 'table', align: block.detail.align };
    case 'element':
      return { type: 'element', name: block.detail.name, attributes: block.detail.attributes };
    case 'footnote':
      return {
        type: 'footnoteDefinition',
        identifier: block.detail.identifier.slice(1),
        label: decode(block.detail.label),
      };
    default:
      return { type: 'root' };
  }
}

/** Whether a block waits for syntax of its own, and not only for a line that does not belong to it. */
export function isPending(block: Block): boolean {
  if (!block.open) return false;
  switch (block.kind) {
    case 'table':
      return !block.detail.confirmed;
    case 'quote':
      return !!block.detail.closer || block.detail.fields?.type === 'element';
    case 'dialectLeaf':
    case 'element':
    case 'fence':
    case 'heading':
    case 'literal':
    case 'row':
      return true;
    default:
      return false;
  }
}

/** `<td>Text</td>` holds its text directly. */
export function isBare({ parent, start }: Block<'paragraph'>): boolean {
  if (parent?.kind !== 'element' || parent.first?.start !== start) return false;
  const { name, holdsProse } = parent.detail;
  return start.line === parent.start.line ? !holdsProse : /^(?:p|h\d|summary|dt|caption)$/.test(name);
}
