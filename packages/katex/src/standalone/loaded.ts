import '../mhchem.ts';
import { addStyles, type NodeView } from '@rillmark/core/view';
import styles from '#katex-styles';
import { withAddressesFrom } from '../fonts.ts';
import { formulaView, type MathNode } from '../formula.ts';
import type { KatexOptions } from '../typeset.ts';

/** Gives the page the stylesheet, and the plugin its view. */
export function start(options: KatexOptions): NodeView<MathNode> {
  // The build puts the fonts beside this file.
  addStyles(document, withAddressesFrom(import.meta.url, styles));
  return formulaView(options);
}
