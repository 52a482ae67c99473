import type { Facts } from '../../../algorithms/solution.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import type { Overview as Marks } from '../model/frame.ts';
import { useWords } from '../words/words.ts';

interface Props {
  overview: Marks;
  facts: Facts;
  /** The part of S that is drawn below. */
  shown: { from: number; length: number };
  onJump(position: number): void;
}

/** All of S as a strip, with the matches and the part on the screen marked. */
export function Overview({ overview, facts: { n, m, base }, shown, onJump }: Props) {
  const words = useWords().overview;
  const { marks, earlier, later, start } = overview;
  const placed = (from: number, length: number) => ({
    left: `${(100 * (from - base)) / n}%`,
    width: `${(100 * length) / n}%`,
  });
  function jump({ currentTarget, clientX, detail }: MouseEvent): void {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    // A key has no place, and moves on by a tenth.
    const offset = detail > 0 ? ((clientX - left) / width) * n : (start - base + n / 10 + 1) % n;
    onJump(base + Math.min(Math.max(Math.floor(offset), 0), n - 1));
  }
  const toMatch = (icon: 'back' | 'forward', label: string, position: number | undefined) => (
    <IconButton
      {...{ icon, label }}
      idle={position === undefined}
      onClick={() => position !== undefined && onJump(position)}
    />
  );
  return (
    <div class="overview screen-only" data-testid="overview">
      <span class="hint">{words.title}</span>
      <button
        type="button"
        class="whole-text"
        aria-label={words.jump}
        title={words.jump}
        onClick={jump}
      >
        {marks.map((position) => (
          <span key={position} class="found" style={placed(position, m)} />
        ))}
        <span class="shown" style={placed(shown.from, shown.length)} />
      </button>
      {toMatch('back', words.earlier, earlier)}
      {toMatch('forward', words.later, later)}
    </div>
  );
}
