import type { ViewOptions } from '../view/model/types.ts';

declare const process: { env: { NODE_ENV?: string } };

let hasWarned = false;

/** Says once, in development, what `components.code` switches off. */
export function warnOfCodeOverride({ components }: ViewOptions): void {
  try {
    if (!components?.code || process.env.NODE_ENV === 'production' || hasWarned) return;
    hasWarned = true;
    console.warn(
      'Rillmark: components.code also gets code blocks, which then have no colours, diagrams or toolbar unless it ' +
        'shows <DefaultView />. Use components.inlineCode for spans, and components.codeBlock for blocks.',
    );
  } catch {
    // With no bundler there is no `process`, and no telling whether this is development.
  }
}
