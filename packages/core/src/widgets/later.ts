// What every message does, and none needs for its first paint.
import { canSkip } from './offscreen/marks.ts';
import { markWhileNear } from './offscreen/watch.ts';
import { keepSelection } from './selection.ts';
import { followAnchors } from './shadow/anchors.ts';
import { inheritScheme } from './shadow/scheme.ts';
import { revealSelection } from './shadow/selected.ts';
import { isShadowRoot } from './shadow/trees.ts';

function startInShadow(root: Element, shadow: ShadowRoot): () => void {
  inheritScheme(shadow);
  followAnchors(shadow);
  return revealSelection(root);
}

export function startLater(root: Element): () => void {
  const tree = root.getRootNode();
  const stops = [isShadowRoot(tree) && startInShadow(root, tree), keepSelection(), canSkip() && markWhileNear(root)];
  return () => {
    for (const stop of stops) if (stop) stop();
  };
}
