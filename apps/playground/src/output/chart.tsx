import { parseUnfinishedJson } from '@rillmark/core/json';
import type { CodeProps } from '@rillmark/react';
import type { PropsWithChildren, ReactNode } from 'react';

interface Bar {
  label: string;
  value: number;
}

function isBar(item: Partial<Bar> | null): item is Bar {
  return typeof item?.label === 'string' && typeof item.value === 'number';
}

/** Draws `[{ "label": "May", "value": 4 }]` while it arrives. Any other JSON stays a code block. */
export function Chart({ code, isIncomplete, children }: PropsWithChildren<CodeProps>): ReactNode {
  const json = parseUnfinishedJson(code);
  const bars = Array.isArray(json) ? json.filter(isBar) : [];
  if (!bars.length && !isIncomplete) return children;
  const most = bars.reduce((max, { value }) => Math.max(max, value), 0);
  return (
    <div className="chart">
      {bars.map(({ label, value }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: bars are only ever added at the end
        <label key={index}>
          <span>{label}</span> <meter value={value} max={most} /> <span>{value}</span>
        </label>
      ))}
    </div>
  );
}
