/** `<chuan-playground>`. Its attributes are the page's address parameters. */
export interface ChuanPlaygroundElement extends HTMLElement {
  /** The attributes with the reader's changes, spelled as in the address. */
  readonly params: Readonly<Record<string, string>>;
}

/** The `change` event, sent after each change that the reader makes. */
export type ChuanChangeEvent = CustomEvent<ChuanPlaygroundElement['params']>;

declare global {
  interface HTMLElementTagNameMap {
    'chuan-playground': ChuanPlaygroundElement;
  }
}
