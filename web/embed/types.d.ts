// biome-ignore format: one name to a line would fill two screens
type Flag =
  | 'all' | 'borders' | 'counts' | 'embed' | 'ignoreCase' | 'inPlace' | 'noOverlap' | 'predict'
  | 'present' | 'recursive' | 'reveal' | 'stopEarly' | 'why';

// biome-ignore format: as above
type Worded =
  | 'added' | 'algorithms' | 'answer' | 'array' | 'ask' | 'batch' | 'book' | 'build' | 'cell'
  | 'check' | 'columns' | 'convention' | 'dna' | 'entry' | 'form' | 'function' | 'inspect' | 'job'
  | 'kind' | 'known1' | 'known2' | 'knownArray' | 'knownOrder' | 'language' | 'layout' | 'listing'
  | 'matrix' | 'method' | 'mode' | 'order' | 'overlaps' | 'panels' | 'pattern' | 'patternName'
  | 'problem' | 'program' | 'rows' | 'sample' | 'set' | 'text' | 'theme' | 'topic' | 'triangle'
  | 'values' | 'view' | 'virus';

// biome-ignore format: as above
type Numbered =
  | 'address' | 'address1' | 'address2' | 'arrayBase' | 'at' | 'atom' | 'base' | 'bug' | 'buildStep'
  | 'case' | 'charSize' | 'chunk' | 'column' | 'countsFrom' | 'firstIndex' | 'guess' | 'halfBand'
  | 'i' | 'index' | 'indexSize' | 'j' | 'k' | 'knownSize' | 'lesson' | 'letter' | 'level'
  | 'matrixBase' | 'modulus' | 'mu' | 'n' | 'nu' | 'origin' | 'pointerSize' | 'pos' | 'prefixLength'
  | 'question' | 'radix' | 'row' | 'seed' | 'size' | 'speed' | 'step' | 'tu';

/** The parameters as properties. A number that is set is read back as a string. */
export type ChuanParameters = Record<Flag, boolean> &
  Record<Worded, string | undefined> &
  Record<Numbered, string | number | undefined>;

/** The `change` event, sent after each change that the reader makes. */
export type ChuanChangeEvent = CustomEvent<ChuanPlaygroundElement['params']>;

interface Events extends Omit<HTMLElementEventMap, 'change'> {
  change: ChuanChangeEvent;
}

type Listener<K extends keyof Events> = (this: ChuanPlaygroundElement, event: Events[K]) => unknown;

/** `<chuan-playground>`. Its attributes are the page's address parameters. */
export interface ChuanPlaygroundElement extends HTMLElement, ChuanParameters {
  /** The attributes with the reader's changes, spelled as in the address. */
  readonly params: Readonly<Record<string, string>>;

  addEventListener<K extends keyof Events>(
    type: K,
    listener: Listener<K>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...given: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<K extends keyof Events>(
    type: K,
    listener: Listener<K>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...given: Parameters<EventTarget['removeEventListener']>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'chuan-playground': ChuanPlaygroundElement;
  }
}

// Where React is not installed, this declares nothing.
declare module 'react' {
  namespace JSX {
    interface ChuanTags {
      'chuan-playground': ReactProps<IntrinsicElements>;
    }
    // Inherited, so that a project may still declare the tag itself.
    interface IntrinsicElements extends ChuanTags {}
  }
}

/** Those of a plain element, read from the table so that this file imports nothing. */
type ReactProps<Tags> = Omit<Tags[keyof Tags & 'section'], 'ref' | keyof ChuanParameters> &
  Partial<Record<keyof ChuanParameters, string | number | boolean | undefined>> & {
    ref?:
      | { current: HTMLElement | null }
      | ((element: ChuanPlaygroundElement | null) => void)
      | null;
    /** In lower case, React passes the element's own event. */
    onchange?: (event: ChuanChangeEvent) => void;
  };
