import { characterEntities } from 'character-entities';

/** The characters that `&name;` stands for, from the full HTML table. */
export function namedEntity(name: string): string | undefined {
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
}
