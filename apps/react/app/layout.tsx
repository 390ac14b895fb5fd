import '@rillmark/core/styles.css';
import '@rillmark/core/extras.css';
import '@rillmark/katex/styles.css';
import '@rillmark/samples/page.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';

export const metadata: Metadata = { title: 'Rillmark for React', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
