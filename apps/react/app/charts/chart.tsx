'use client';

import type { CodeProps } from '@rillmark/react';
import { type PropsWithChildren, type ReactNode, useEffect, useState } from 'react';

interface Drawing {
  code: string;
  url?: string;
  fault?: string;
}

/** Renders a `vega-lite` fence: the standard code block, which is its `children`, until the chart is drawn. */
export function Chart({ code, isIncomplete, children }: PropsWithChildren<CodeProps>): ReactNode {
  const [drawing, setDrawing] = useState<Drawing>();

  useEffect(() => {
    if (isIncomplete) return;
    let wanted = true;
    import('./draw-chart.ts')
      .then(({ drawChart }) => drawChart(code))
      .then(
        (url) => wanted && setDrawing({ code, url }),
        (error: Error) => wanted && setDrawing({ code, fault: error.message }),
      );
    return () => {
      wanted = false;
    };
  }, [code, isIncomplete]);

  const { url, fault } = drawing?.code === code ? drawing : {};
  // biome-ignore lint/performance/noImgElement: an SVG in an `img` can neither run nor load anything
  if (url) return <img src={url} alt="Chart" />;
  return (
    <>
      {children}
      {fault && <p role="note">{fault}</p>}
    </>
  );
}
