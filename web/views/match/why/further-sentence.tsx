// What an added algorithm does at the clock, in words.
import type { ComponentChildren } from 'preact';
import { algorithmList } from '../../../parts/algorithms/list.ts';
import type { Lane } from '../model/lanes.ts';
import type { Lookup } from '../model/lookup.ts';
import type { Facts } from '../model/solution.ts';
import { at, characterRule, letterEntry, result } from '../words/shared.tsx';
import type { Words } from '../words/words.ts';

type Current = NonNullable<Lane['current']>;
type Move = NonNullable<Lookup['move']>;

function skipOf(
  { algorithm }: Lane,
  { j }: Current,
  move: Move,
  base: number,
  words: Words['further'],
) {
  const { by, i, character, byCharacter, bySuffix } = move;
  if (character === undefined) {
    if (algorithm === 'sunday') return words.nothingAfter;
    return bySuffix > 0 ? words.period(result(`gs[${base}] = ${by}`)) : words.slidesBy(by);
  }
  if (algorithm === 'horspool' || algorithm === 'sunday') {
    return [
      words.reads[algorithm](at('S', i, character), letterEntry('shift', character, by)),
      words.slidesBy(by),
    ];
  }
  const last = base + move.last;
  const rule = characterRule(j, last, byCharacter);
  const entry = letterEntry('last', character, last);
  if (algorithm === 'bm') {
    return words.bothRules(
      entry,
      rule,
      result(`gs[${j}] = ${bySuffix}`),
      byCharacter - bySuffix,
      by,
    );
  }
  return words.badCharacter(entry, last < base ? 'absent' : last > j ? 'right' : 'left', rule);
}

function reasonOf(
  { by, i, character, byCharacter }: Move,
  { found }: Current,
  words: Words['further'],
) {
  if (by === 1) return false;
  if (byCharacter === by && character) return words.characterIsSafe(at('S', i, character));
  return words.suffixIsSafe(found === null);
}

/** `explained` is whether a figure shows the reasons for a slide. */
export function furtherSentence(
  lane: Lane,
  current: Current,
  facts: Facts,
  allWords: Words,
  explained: boolean,
): ComponentChildren {
  const { narration, further: words } = allWords;
  const { move, roll, transition } = lane.lookup ?? {};
  const { i, s, equal, found, slide } = current;
  const match = found !== null && narration.found(found);
  const ranOut = lane.made === lane.length && (facts.all || found === null);

  if (transition) {
    const { from, to } = transition;
    return [
      words.transition(from, at('S', i, s), letterEntry('δ', s, to, from)),
      match,
      slide > 0 &&
        (found === null ? words.keeps(to, slide, explained) : words.goesOn(to, to - slide, slide)),
      slide === 0 && found === null && words.forward(to),
      ranOut && narration.textEnded,
    ];
  }
  const end = ranOut && (lane.algorithm !== 'sunday' || move?.character) && narration.tooShort;
  if (roll) {
    return [
      words.hashed(roll, explained),
      equal ? words.hit(roll.patternHash) : words.miss(roll.patternHash),
      end,
    ];
  }
  return [
    narration.compared(current),
    match,
    equal &&
      found === null &&
      (algorithmList[lane.algorithm].leftward ? words.retreat : narration.advance),
    move
      ? [
          skipOf(lane, current, move, facts.base, words),
          explained && reasonOf(move, current, words),
        ]
      : slide > 0 && [!equal && words.spuriousHit, words.slidesBy(slide)],
    end,
  ];
}
