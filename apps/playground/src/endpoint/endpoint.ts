/** The visitor's own model, behind an OpenAI-compatible API. */
export interface Endpoint {
  /** What comes before `/chat/completions`. */
  address: string;
  /** Empty for a server that asks for none. */
  key: string;
  model: string;
}

/** Why an endpoint cannot be used, in words for the visitor. */
export class EndpointProblem extends Error {
  /** Where the mistake most likely is. */
  readonly field: keyof Endpoint;

  constructor(field: keyof Endpoint, message: string) {
    super(message);
    this.field = field;
  }
}

const LOOPBACK = /^(?:localhost|.+\.localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;

/** Its name in the model picker. The host says where a message goes, and sets it apart from the replay models. */
export function modelKeyOf({ address, model }: Endpoint): string {
  return `${model} (${new URL(address).host})`;
}

/** Whether others on the network could read what is sent there. */
export function isUnencrypted(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol === 'http:' && !LOOPBACK.test(hostname);
}

/** The saved key stands in for an empty field, but only at the address that it was entered for. */
export function savedKeyFor(typedAddress: string, saved: Endpoint | undefined): string {
  return saved && tidyAddress(typedAddress) === saved.address ? saved.key : '';
}

/** Makes an endpoint of what was typed, or throws an `EndpointProblem`. */
export function readForm(typed: Endpoint, saved: Endpoint | undefined): Endpoint {
  const address = readAddress(typed.address);
  const key = typed.key.trim() || savedKeyFor(address, saved);
  const model = typed.model.trim();
  if (/[^ -~]/.test(key)) {
    throw new EndpointProblem('key', 'The key has a character that no key has, such as “…”. Copy it again.');
  }
  if (key && isUnencrypted(address)) {
    throw new EndpointProblem('address', 'Over http://, others on the network could read the key. Use https://.');
  }
  if (!model) throw new EndpointProblem('model', 'Enter the name of a model, as your provider spells it.');
  return { address, key, model };
}

function readAddress(typed: string): string {
  const address = tidyAddress(typed);
  if (!/^https?:\/\//.test(address)) {
    throw new EndpointProblem('address', 'Enter a whole address, which starts with https:// or http://.');
  }
  const { username, password } = new URL(address);
  if (username || password || /[?#]/.test(address)) {
    throw new EndpointProblem(
      'address',
      'The address cannot have a password, a “?” or a “#”. A key goes in its own field.',
    );
  }
  return address;
}

/** Empty for what is no address. */
export function tidyAddress(address: string): string {
  try {
    return new URL(address).href.replace(/(?:\/chat\/completions)?\/*$/, '');
  } catch {
    return '';
  }
}
