/** A stylesheet as text. Vite knows this suffix, and bundling.ts teaches it to the packages' builds. */
declare module '*.css?inline' {
  const css: string;
  export default css;
}
