/** Whether a server draws, or drew, the component that has this `$props.id()`. A browser's own ids are `c1`, `c2`… */
export function isServed(id: string): boolean {
  return !/^c\d+$/.test(id);
}
