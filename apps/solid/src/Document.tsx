import { HydrationScript, type JSX } from '@solidjs/web';

export default function Document(props: { children: JSX.Element }): JSX.Element {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Rillmark for Solid</title>
        <link rel="icon" href="data:," />
        <HydrationScript />
      </head>
      <body>{props.children}</body>
    </html>
  );
}
