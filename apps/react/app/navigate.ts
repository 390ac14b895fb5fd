/** Next follows the browser's own history, and asks the server for nothing. */
export function navigate(address: string, { replace }: { replace: boolean }): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', address);
}
