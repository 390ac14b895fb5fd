// Imports the entries named in the arguments, and prints the browser globals that they read meanwhile.
const touched = [];
for (const name of ['window', 'document', 'navigator', 'HTMLElement', 'matchMedia', 'requestAnimationFrame']) {
  Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
}
for (const entry of process.argv.slice(2)) await import(entry);

const { toHtml } = await import('@rillmark/core');
console.log(JSON.stringify({ touched: [...touched], html: toHtml('&Dcaron; &amp;').trim() }));
