import { useMemo, useRef, useState } from 'preact/hooks';
import type { Language } from '#api/code/types.ts';
import { NotationContext } from '../../algorithms/notation.ts';
import type { Engine } from '../../platform/engine.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { RangeCheck } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { useSame } from '../../platform/work/changed-fields.ts';
import { useJob } from '../../platform/work/use-job.ts';
import { Card } from '../../ui/Card.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { BenchContext } from './bench.tsx';
import { crashOf } from './crash.ts';
import { useSource } from './draft.ts';
import { EditorCard } from './EditorCard.tsx';
import type { EditKind, Editor } from './kit/editor.ts';
import type { Checked } from './kit/job.ts';
import type { Kit } from './kit/kit.ts';
import { RunCard } from './RunCard.tsx';
import { Intro } from './Starters.tsx';
import { afterEdit, afterReplacing, type CodeState, codePanels, readCodeState } from './state.ts';
import { Verdict } from './Verdict.tsx';

/** In ms. Code is broken for most of the time that a line is being typed. */
const typingPause = 500;

/** How many steps have been made. Nothing once the run is over. */
function stepOf({ step }: CodeState, { recording }: Checked, ranges: RangeCheck) {
  if (step === 'end' || !recording) return undefined;
  const parting = recording.parting === undefined ? undefined : recording.parting + 1;
  return ranges.within('step', step, { min: 0, max: recording.steps.length }) ?? parting;
}

/** The line to look at first. It is the cause only of a crash or a syntax error. */
function noticedLine({ report, finding }: Checked) {
  const { verdict, fault, obstacle } = finding ?? report;
  if (verdict === 'faulty') return (fault?.signSlip ?? fault?.slip)?.line ?? fault?.line;
  return obstacle?.code === 'other-language' ? undefined : (crashOf(finding) ?? obstacle)?.line;
}

export function Workbench(props: ViewProps & { kit: Kit; checker: Engine<WebAssembly.Module> }) {
  const { kit, checker, engine, params, panels, notices } = props;
  const words = useTranslated(kit.words);
  const state = readCodeState(params);
  const { source, hidesDraft, change } = useSource(props);
  const editor = useRef<Editor | undefined>(undefined);
  /** The source as last typed, until the reader does something else. */
  const typed = useRef<string | undefined>(undefined);
  /** The way back from a file or a starter, for as long as that stands unchanged. */
  const [replaced, setReplaced] = useState<{ by: string; undo(): void } | undefined>(undefined);
  const update: ViewProps['update'] = (...given) => {
    typed.current = undefined;
    props.update(...given);
  };

  const [hasEditor, hasVerdict, hasRun] = codePanels.map((it) => panels.includes(it));
  const goToLine = hasEditor ? (line: number) => editor.current?.goTo(line) : undefined;
  const { notation } = state;
  const starters = useMemo(
    () => kit.startersIn(notation, words.editor.tasks(notation)),
    [kit, words, notation],
  );
  const starter = starters.find((it) => it.source === source);
  const isUnfilled = starter?.line !== undefined;

  const reading = useSame(state.reading);
  const request = useSame({
    ...{ source, language: state.language, reading: state.isStated ? reading : undefined },
    ...{ inspected: params.inspect, text: params.text, pattern: params.pattern },
  });
  const isBlank = source.trim() === '';
  const isTyping = typed.current === source;
  // Strings that are typed get the usual pause.
  const wait = isTyping ? typingPause : request.pattern === undefined ? 0 : undefined;
  const { last, running, progress } = useJob(
    checker,
    kit.job,
    isBlank || isUnfilled || !(hasVerdict || hasRun) ? undefined : request,
    wait,
  );
  const checked = last?.output;
  /** It stays while there is no report. */
  const known = useRef<Language>('cpp');
  known.current = state.language ?? starter?.language ?? checked?.report.language ?? known.current;
  const bench = {
    kit,
    words,
    core: engine.core,
    state,
    update,
    starters,
    goToLine,
    language: known.current,
  };
  const isCurrent = last?.input.source === source;
  const isJudged =
    isCurrent && last.input.reading === request.reading && last.input.language === request.language;

  const ranges = new RangeCheck();
  const step = checked && stepOf(state, checked, running ? new RangeCheck() : ranges);
  const marks =
    isCurrent && checked
      ? {
          noticed: hasVerdict ? noticedLine(checked) : undefined,
          current: step && hasRun ? checked.recording?.steps[step - 1]?.line : undefined,
        }
      : {};

  function edit(edited: string, kind: EditKind): void {
    typed.current = kind === 'typed' ? edited : undefined;
    change(edited, kind === 'replaced' ? afterReplacing : afterEdit);
  }
  function replace(given: string, patch = {}): void {
    const before = Object.fromEntries(Object.keys(afterReplacing).map((it) => [it, params[it]]));
    if (!isBlank && given !== source)
      setReplaced({ by: given, undo: () => change(source, before) });
    change(given, { ...(isBlank ? afterEdit : afterReplacing), ...patch });
  }

  return (
    <BenchContext.Provider value={bench}>
      <NotationContext.Provider value={notation}>
        <div class="workbench">
          {hasEditor && (
            <EditorCard
              // Ctrl+Z must not carry a link's code into the draft.
              key={hidesDraft}
              {...{ source, marks, editor }}
              report={checked?.report}
              follows={!isTyping}
              onEdit={edit}
              onReplace={replace}
            >
              {replaced?.by === source && (
                <Notice action={{ label: words.editor.undo, run: replaced.undo }}>
                  {words.editor.replaced}
                </Notice>
              )}
              {hidesDraft && (
                <Notice
                  action={{
                    label: words.editor.toDraft,
                    run: () => update({ ...afterReplacing, listing: undefined }, 'new-entry'),
                  }}
                >
                  {words.editor.linked}
                </Notice>
              )}
            </EditorCard>
          )}
          <div class="stack">
            {notices}
            <BadValues values={[...state.bad, ...ranges.bad]} update={update} />
            {isBlank && <Intro onReplace={replace} />}
            {isUnfilled && (
              <Card title={words.blank.title}>
                <p>{words.blank.text}</p>
              </Card>
            )}
            {running && (
              <p class={checked ? 'working' : 'card checking'} role="status" data-testid="checking">
                {words.checking(progress)}
              </p>
            )}
            {checked && hasVerdict && (
              <div class="results" aria-busy={!isJudged}>
                <Verdict {...checked} />
              </div>
            )}
            {last?.output.input && hasRun && (
              <RunCard
                checked={last.output}
                input={last.output.input}
                source={last.input.source}
                typed={{ text: params.text, pattern: params.pattern }}
                {...{ step, running }}
              />
            )}
          </div>
        </div>
      </NotationContext.Provider>
    </BenchContext.Provider>
  );
}
