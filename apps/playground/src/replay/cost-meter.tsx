import { type ReactNode, useSyncExternalStore } from 'react';
import { type Costs, KEPT_COSTS } from './costs.ts';

/** The height of the chart: one frame at 60 Hz. */
const FRAME_MS = 16;
const METHOD = `The median of the last ${KEPT_COSTS} updates: parsing, React's render and the changes to the page, without layout and paint. A full bar is ${FRAME_MS} ms.`;

export function CostMeter({ costs, isSmooth }: { costs: Costs; isSmooth: boolean }): ReactNode {
  const times = useSyncExternalStore(costs.subscribe, costs.getTimes);
  // With `smooth`, the component updates on a timer of its own, which cannot be timed from outside.
  if (isSmooth) return <p className="cost">Not timed while smooth</p>;
  const median = times.toSorted((one, other) => one - other)[times.length >> 1] ?? 0;
  const bars = times.map((time, index) => `M${KEPT_COSTS - times.length + index + 0.5} ${FRAME_MS}v-${time + 0.5}`);

  return (
    <p className="cost" title={METHOD}>
      <svg viewBox={`0 0 ${KEPT_COSTS} ${FRAME_MS}`} preserveAspectRatio="none" aria-hidden="true">
        <path d={bars.join('')} />
      </svg>
      <span>
        <b>{median < 0.1 ? '< 0.1' : median.toFixed(1)} ms</b> per update
      </span>
    </p>
  );
}
