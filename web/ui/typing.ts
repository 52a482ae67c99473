/** For every text box: the browser must not change or complete what is typed. */
export const asTyped = {
  spellcheck: false,
  autocomplete: 'off',
  autocapitalize: 'off',
  // In this spelling it is set as an attribute. The property is a boolean, to which "off" is true.
  autoCorrect: 'off',
} as const;

/** Safari ends a composition before it sends the key that ended it, which only 229 gives away. */
export const isComposingKey = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;
