export const tagName = 'chuan-playground';

/** Not where there is no DOM, nor a second time. */
export function canDefineElement(): boolean {
  const hasDom = typeof document !== 'undefined' && typeof customElements !== 'undefined';
  return hasDom && !customElements.get(tagName);
}
