/** A stylesheet as text. Vite knows this suffix, and bundling.ts teaches it to the packages' builds. */
declare module '*.css?inline' {
  const css: string;
  export default css;
}

/** The same for KaTeX's. The apps' bundlers read that plugin's source, and not all of them know the suffix. */
declare module '#katex-styles' {
  export { default } from '*.css?inline';
}
