// Each of these reads one field of a request's body, and refuses one of the wrong kind. `null` counts as missing.
import { isId, isName, randomId } from '../common/ids.ts';
import { type Fields, isFields } from '../common/json.ts';
import { Refusal } from '../common/refusal.ts';

function field<Value>(
  body: Fields,
  name: string,
  kind: string,
  isValid: (value: unknown) => boolean,
): Value | undefined {
  const value = body[name] ?? undefined;
  if (value === undefined || isValid(value)) return value as Value | undefined;
  throw new Refusal('bad-request', `"${name}" must be ${kind}`);
}

export function textField(body: Fields, name: string): string | undefined {
  return field(body, name, 'a string', (value) => typeof value === 'string');
}

export function flagField(body: Fields, name: string): boolean | undefined {
  return field(body, name, 'true or false', (value) => typeof value === 'boolean');
}

export function countField(body: Fields, name: string): number | undefined {
  return field(body, name, 'a whole number above 0', (value) => Number.isSafeInteger(value) && Number(value) > 0);
}

export function objectField(body: Fields, name: string): Fields | undefined {
  return field(body, name, 'an object', isFields);
}

export function objectsField(body: Fields, name: string): Fields[] {
  return field(body, name, 'a list of objects', (value) => Array.isArray(value) && value.every(isFields)) ?? [];
}

export function textsField(body: Fields, name: string): string[] | undefined {
  const areTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
  return field(body, name, 'a list of strings', areTexts);
}

/** The id of a conversation or a message. */
export function nameField(body: Fields, name: string): string | undefined {
  return field(body, name, 'up to 64 letters, digits, - and _', isName);
}

export function runIdOf(body: Fields): string {
  return field(body, 'id', '32 lower-case hexadecimal digits', isId) ?? randomId();
}
