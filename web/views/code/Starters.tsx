import { useState } from 'preact/hooks';
import { type Language, languageNames } from '#api/code/types.ts';
import { BookChooser } from '../../parts/book/BookChooser.tsx';
import type { Patch } from '../../platform/state/params.ts';
import { Card } from '../../ui/Card.tsx';
import { Disclose, Picker } from '../../ui/controls.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { useBench } from './bench.tsx';
import type { Starter } from './kit/starters.ts';
import { readingPatch } from './state.ts';

export interface Replacing {
  /** Puts a whole other program in the editor, with what is known of it. */
  onReplace(source: string, patch?: Patch): void;
}

function Buttons({ onReplace, count }: Replacing & { count?: number }) {
  const bench = useBench();
  const [chosen, setChosen] = useState<Language | undefined>(undefined);
  const language = chosen ?? (bench.language === 'c' ? 'cpp' : bench.language);
  const label = bench.words.editor.startLanguage;
  const names = bench.words.editor.starters(bench.state.notation);
  function start({ source, reading, line }: Starter): void {
    onReplace(source, readingPatch(reading));
    // After the menu has taken the focus back.
    if (line) setTimeout(() => bench.goToLine?.(line));
  }
  return (
    <>
      {bench.starters
        .filter((it) => it.language === language)
        .slice(0, count)
        .map((starter) => (
          <button key={starter.name} type="button" onClick={() => start(starter)}>
            {names[starter.name]}
          </button>
        ))}
      <Picker short={languageNames[language]}>
        <select
          aria-label={label}
          title={label}
          value={language}
          onChange={({ currentTarget }) => setChosen(currentTarget.value as Language)}
        >
          {[...new Set(bench.starters.map((it) => it.language))].map((it) => (
            <option key={it} value={it}>
              {languageNames[it]}
            </option>
          ))}
        </select>
      </Picker>
    </>
  );
}

export function Book() {
  const { state, update } = useBench();
  return <BookChooser notation={state.notation} onChoose={(book) => update({ book })} />;
}

export function StartMenu({ onReplace }: Replacing) {
  const { start } = useBench().words.editor;
  return (
    <Menu class="starters" opener={(fold) => <Disclose {...fold}>{start}</Disclose>} closesOnChoice>
      <Buttons onReplace={onReplace} />
      <Book />
    </Menu>
  );
}

export function Intro({ onReplace }: Replacing) {
  const { title, text, none } = useBench().words.intro;
  return (
    <Card title={title}>
      <p>{text}</p>
      <div class="options">
        {none}
        <Buttons onReplace={onReplace} count={2} />
      </div>
    </Card>
  );
}
