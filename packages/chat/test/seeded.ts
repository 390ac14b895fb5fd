/** Gives a function that picks a whole number below `count`. */
export function seeded(seed: number) {
  let state = seed * 7919;
  return (count: number) => {
    state = (state * 16_807) % 2_147_483_647;
    return state % count;
  };
}
