/** An answer that is cut off in the middle of bold text. */
export const props = { text: '# Tea\n\nBoil the **wat', streaming: true };
