/** Under the page's own path, which is the worker's scope: so a link to an attachment reaches the worker too. */
export function prefixOf(pagePath: string): string {
  return `${pagePath}/api`;
}

export function modelsPathOf(pagePath: string): string {
  return `${prefixOf(pagePath)}/models`;
}
