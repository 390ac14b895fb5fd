// What every message does, and none needs for its first paint.
import { canSkip } from './offscreen/marks.ts';
import { markWhileNear } from './offscreen/watch.ts';
import { keepSelection } from './selection.ts';

export function startLater(root: Element): () => void {
  const stops = [keepSelection(), canSkip() && markWhileNear(root)];
  return () => {
    for (const stop of stops) if (stop) stop();
  };
}
