import { character } from '../../ui/Character.tsx';
import { heightOf, isCharacter, labelWidth, type Mark, rowHeights, type Scene } from './scene.ts';

function drawMark(mark: Mark) {
  const { at, span = 1, text, look, current } = mark;
  const classes = [
    isCharacter(mark) ? 'cell' : 'mark',
    look,
    current && 'current',
    look === 'entry' && text.length > 2 && 'long',
  ];
  return (
    <span
      class={classes.filter(Boolean).join(' ')}
      style={{ gridColumn: `${at + 1} / span ${span}` }}
    >
      {isCharacter(mark) ? character(text) : <span>{text}</span>}
    </span>
  );
}

interface Props {
  scene: Scene;
  /** Whether it shows a step, and so is brought into view with it. */
  watched?: true;
}

export function SceneFigure({ scene: { from, columns, rows, height }, watched }: Props) {
  const spare = height - heightOf(rows.map((row) => row.name));
  const sizes = {
    '--columns': columns,
    '--label': labelWidth,
    '--height': height,
    '--spare': spare,
  };
  // A row slides only if it stays the same element, which it should not when the window jumps.
  const keyOf = (name: string, label: string | undefined, k: number) =>
    label && name !== 'skipped' ? `${from} ${name} ${label}` : k;
  return (
    <div class="scene-box" style={sizes}>
      <div class="scene" translate={false} data-watched={watched}>
        {rows.map(({ name, label, labelAt = 0, shift = 0, marks, spoken }, k) => (
          <div
            key={keyOf(name, label, k)}
            class={`scene-row ${name}-row`}
            style={{ '--row-height': rowHeights[name], '--label-at': labelAt }}
            data-testid={name === 'skipped' ? name : undefined}
          >
            {spoken && <span class="unseen">{spoken}</span>}
            <div class="scene-label" aria-hidden="true">
              <span>{label}</span>
            </div>
            <div class="marks" aria-hidden="true" style={{ translate: `${shift}em` }}>
              {marks.map(drawMark)}
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}
