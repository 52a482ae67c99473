// CodeMirror, with no key bound to Tab, so that Tab moves on as it does everywhere else.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { cpp, java } from '@codemirror/legacy-modes/mode/clike';
import { python } from '@codemirror/legacy-modes/mode/python';
import {
  Compartment,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
  Transaction,
} from '@codemirror/state';
import {
  Decoration,
  EditorView,
  GutterMarker,
  gutterLineClass,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Language } from '#api/code/types.ts';
import { editorTheme } from './editor-theme.ts';

export interface Marks {
  /** The line of the step that is shown. */
  current?: number | undefined;
  /** The line that the verdict names. */
  noticed?: number | undefined;
}

/** `replaced` means that nothing is left of the code that was there. */
export type EditKind = 'typed' | 'pasted' | 'replaced';

const remark = StateEffect.define<Marks>();

/** They are about the code that was checked, so any edit clears them. */
const marks = StateField.define<Marks>({
  create: () => ({}),
  update: (value, { effects, docChanged }) =>
    effects.find((it) => it.is(remark))?.value ?? (docChanged ? {} : value),
});

const startsOf = (doc: Text, line: number | undefined) =>
  line && line <= doc.lines ? [doc.line(line).from] : [];

const noticedNumber = new (class extends GutterMarker {
  override elementClass = 'noticed';
})();

const markedLines = [
  marks,
  ...(['current', 'noticed'] as const).map((kind) =>
    EditorView.decorations.compute([marks], (state) =>
      Decoration.set(
        startsOf(state.doc, state.field(marks)[kind]).map((at) =>
          Decoration.line({ class: `${kind}-line` }).range(at),
        ),
      ),
    ),
  ),
  gutterLineClass.compute([marks], (state) =>
    RangeSet.of(
      startsOf(state.doc, state.field(marks).noticed).map((at) => noticedNumber.range(at)),
    ),
  ),
];

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.typeName, tags.meta], fontWeight: '700' },
  { tag: [tags.string, tags.number, tags.atom], color: 'var(--accent)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

const modes = { c: cpp, cpp, java, python };

function kindOf({ changes, startState, transactions }: ViewUpdate): EditKind {
  const isPasted = transactions.some((it) => it.isUserEvent('input.paste'));
  let removed = 0;
  changes.iterChangedRanges((from, to) => {
    removed += to - from;
  });
  if (removed > 0 && removed === startState.doc.length) return 'replaced';
  return isPasted ? 'pasted' : 'typed';
}

export function openEditor(parent: HTMLElement, onEdit: (source: string, kind: EditKind) => void) {
  const wording = new Compartment();
  const grammar = new Compartment();
  /** An edit that has not been told, because an input method is still composing it. */
  let untold: EditKind | undefined;
  let isSilent = false;
  function tell(): void {
    if (!untold || view.compositionStarted) return;
    const kind = untold;
    untold = undefined;
    onEdit(view.state.doc.toString(), kind);
  }
  const view: EditorView = new EditorView({
    parent,
    extensions: [
      ...[lineNumbers(), history(), indentOnInput(), bracketMatching()],
      ...[grammar.of([]), syntaxHighlighting(colours), editorTheme, markedLines],
      keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Escape'), ...historyKeymap]),
      wording.of([]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !isSilent) untold ??= kindOf(update);
        tell();
      }),
      // A file is opened by the card around the editor, in place of all the code.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files[0]) }),
      EditorView.domEventObservers({ compositionend: () => void setTimeout(tell) }),
    ],
  });

  function scrollTo(line: number): void {
    const [at] = startsOf(view.state.doc, line);
    if (at === undefined) return;
    // Not scrollIntoView, which would scroll the page too.
    view.requestMeasure({
      read: () => view.lineBlockAt(Math.min(at, view.state.doc.length)),
      write({ top, bottom }) {
        const { scrollTop, clientHeight } = view.scrollDOM;
        const margin = 2 * view.defaultLineHeight;
        if (top - margin < scrollTop || bottom + margin > scrollTop + clientHeight)
          view.scrollDOM.scrollTop = top - clientHeight / 2;
      },
    });
  }

  let isEmpty = true;
  return {
    /** Shows another text without telling of it. Undo brings back the one before. */
    show(source: string) {
      const addToHistory = Transaction.addToHistory.of(!isEmpty);
      isEmpty = false;
      if (untold || source === view.state.doc.toString()) return;
      isSilent = true;
      const changes = { from: 0, to: view.state.doc.length, insert: source };
      view.dispatch({ changes, selection: { anchor: 0 }, annotations: addToHistory });
      isSilent = false;
      view.scrollDOM.scrollTop = 0;
    },
    word(label: string, hint: string) {
      const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
      view.dispatch({ effects: wording.reconfigure([attributes, placeholder(hint)]) });
    },
    /** Colours and indents as that language does. */
    speak(language: Language) {
      const spaces = language === 'java' || language === 'python' ? '    ' : '  ';
      // Python refuses spaces among tabs.
      const unit = indentUnit.compute(['doc'], ({ doc }) =>
        /^\t/m.test(doc.sliceString(0, 2000)) ? '\t' : spaces,
      );
      view.dispatch({
        effects: grammar.reconfigure([StreamLanguage.define(modes[language]), unit]),
      });
    },
    mark: (lines: Marks) => view.dispatch({ effects: remark.of(lines) }),
    scrollTo,
    /** Puts the cursor at the end of that line. */
    goTo(line: number) {
      const anchor = view.state.doc.line(Math.min(line, view.state.doc.lines)).to;
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }),
      });
      view.focus();
    },
    close: () => view.destroy(),
  };
}

export type Editor = ReturnType<typeof openEditor>;
