import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { languageNames, type Report } from '#api/code/types.ts';
import { DropZone, FileButton } from '../../parts/files/controls.tsx';
import { Card } from '../../ui/Card.tsx';
import { asInBox } from '../../ui/draft.ts';
import { Notice } from '../../ui/Notice.tsx';
import { useBench } from './bench.tsx';
import type { EditKind, Editor, Marks } from './kit/editor.ts';
import { type Replacing, StartMenu } from './Starters.tsx';
import type { Words } from './words/words.ts';

const largestFile = 256 * 1024;

interface Props extends Replacing {
  source: string;
  report: Report | undefined;
  marks: Marks;
  /** Whether to scroll to the marked line, which must not happen under someone who is typing. */
  follows: boolean;
  editor: { current: Editor | undefined };
  onEdit(source: string, kind: EditKind): void;
  /** Notices. */
  children: ComponentChildren;
}

export function EditorCard(props: Props) {
  const { source, report, marks, follows, editor, onReplace, children } = props;
  const {
    kit,
    language,
    words: { editor: words },
  } = useBench();
  const box = useRef<HTMLDivElement>(null);
  const onEdit = useRef(props.onEdit);
  onEdit.current = props.onEdit;
  const [refused, setRefused] = useState<[keyof Words['editor']['files'], string] | undefined>(
    undefined,
  );

  useLayoutEffect(() => {
    const opened = kit.openEditor(box.current as HTMLElement, (...edit) => onEdit.current(...edit));
    editor.current = opened;
    return opened.close;
  }, [kit, editor]);
  useLayoutEffect(() => editor.current?.word(words.title, words.placeholder), [editor, words]);
  useLayoutEffect(() => {
    editor.current?.show(source);
    setRefused(undefined);
  }, [editor, source]);
  useLayoutEffect(() => editor.current?.speak(language), [editor, language]);
  const { current, noticed } = marks;
  useLayoutEffect(() => {
    editor.current?.mark({ current, noticed });
    const line = current ?? noticed;
    if (line && follows) editor.current?.scrollTo(line);
  }, [editor, current, noticed, follows, source]);

  async function open(file: File): Promise<void> {
    if (file.size > largestFile) return setRefused(['too-large', file.name]);
    const bytes = await file.arrayBuffer().catch(() => undefined);
    const text = bytes && kit.sourceIn(new Uint8Array(bytes));
    if (text === undefined) return setRefused([bytes ? 'not-text' : 'unreadable', file.name]);
    if (text.trim() === '') return setRefused(['empty', file.name]);
    setRefused(undefined);
    onReplace(asInBox(text));
  }

  const headers =
    report?.repairs.flatMap((it) => (it.code === 'header' && it.text?.replace(';', '')) || []) ??
    [];
  const isRead = report && report.obstacle?.code !== 'other-language';
  return (
    <DropZone onFile={open} class="editor-side">
      <Card
        title={
          <>
            {words.title} {isRead && <span class="hint">{languageNames[report.language]}</span>}
          </>
        }
        actions={
          <>
            <FileButton onFile={open}>{words.open}</FileButton>
            <StartMenu onReplace={onReplace} />
          </>
        }
      >
        <div ref={box} class="editor" translate={false} />
        {refused && <Notice error>{words.files[refused[0]](refused[1])}</Notice>}
        {children}
        <p class="hint">
          {headers.length > 0 && words.headers(headers)}
          {words.private}
        </p>
      </Card>
    </DropZone>
  );
}
