import { useState } from 'preact/hooks';
import { CopyBox } from '../../ui/CopyBox.tsx';
import { Segments } from '../../ui/controls.tsx';
import { DialogButton } from '../../ui/Dialog.tsx';
import { type Sheet, toHtml, toLatex, toMarkdown, toTabbed } from './sheet.ts';
import { useExportWords } from './words.ts';

const writers = { markdown: toMarkdown, latex: toLatex, cells: toTabbed };
type Format = keyof typeof writers;

interface Props {
  /** Several are copied one under another. */
  sheet(): Sheet | Sheet[];
}

function Formats(props: Props) {
  const words = useExportWords();
  const [format, setFormat] = useState<Format>('markdown');
  const sheets = [props.sheet()].flat();
  return (
    <>
      <div class="options">
        <Segments<Format>
          label={words.format}
          options={[
            ['markdown', 'Markdown'],
            ['latex', 'LaTeX'],
            ['cells', 'Word / Excel'],
          ]}
          value={format}
          onChange={setFormat}
        />
        <span class="hint">{words.hints[format]}</span>
      </div>
      <CopyBox
        label={words.copyTitle}
        text={sheets.map(writers[format]).join('\n')}
        html={format === 'cells' ? sheets.map(toHtml).join('') : undefined}
        rows={12}
      />
    </>
  );
}

export function CopySheet(props: Props) {
  const words = useExportWords();
  return (
    <DialogButton quiet label={words.copy} title={words.copyTitle}>
      <Formats {...props} />
    </DialogButton>
  );
}
