/** Container queries came with Chrome 105 and Safari 16, and no layout here works without them. */
export function meetsFloor(): boolean {
  return CSS.supports('container-type', 'inline-size');
}
