// `node --import ./scripts/from-source.ts` does for a test's worker or child process what vitest.shared.ts does for the test.
import { registerHooks } from 'node:module';

const packages = new URL('../packages', import.meta.url).href;

registerHooks({
  resolve: (specifier, context, next) =>
    next(
      specifier
        .replace(/^#entities$/, `${packages}/core/src/text/entities/table.ts`)
        .replace(/^@rillmark\/core$/, `${packages}/core/src/entries/index.ts`)
        .replace(/^@rillmark\/core\/([\w/]+)$/, `${packages}/core/src/entries/$1.ts`)
        .replace(/^@rillmark\/([\w-]+)((?:\/[\w-]+)*)$/, `${packages}/$1/src$2/index.ts`),
      context,
    ),
});
