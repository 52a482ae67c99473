// A failing input in a judge's own format, and what that judge would compare.
import type { JudgeCase } from '#api/code/types.ts';
import { CopyBox } from '../../ui/CopyBox.tsx';
import { useBench } from './bench.tsx';

export function Outputs({ judge: { output = '', expected } }: { judge: JudgeCase }) {
  const words = useBench().words.judge;
  const column = (label: string, printed: string) => (
    <div>
      <dt class="hint">{label}</dt>
      <dd>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long output scrolls. */}
        <pre class="code" translate={false} tabIndex={0}>
          {printed.trimEnd() || words.nothing}
        </pre>
      </dd>
    </div>
  );
  return (
    <dl class="outputs" data-testid="outputs">
      {column(words.output, output)}
      {column(words.expected, expected)}
    </dl>
  );
}

export function JudgeInput({
  judge: { problem, input },
  isOpen,
}: {
  judge: JudgeCase;
  isOpen: boolean;
}) {
  const { judge: words, phrases } = useBench().words;
  const label = words.input(phrases.problem(problem));
  return (
    <details class="judge-case" open={isOpen} data-testid="judge-input">
      <summary>{label}</summary>
      <CopyBox label={label} text={input} rows={input.split('\n').length - 1} />
    </details>
  );
}
