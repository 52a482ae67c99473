// One step of building a table, for the screen and for a picture alike.

import { sceneOf } from '../../parts/figure/scene.ts';
import type { Telling } from '../algorithm.ts';
import { listingIn } from '../common/code.ts';
import { slideReasons } from './sentence.tsx';
import { tableWords } from './table-words.tsx';
import { type Build, buildLines } from './tables.ts';

export function shownBuild(build: Build, telling: Telling) {
  const { facts, lang } = telling;
  const words = tableWords[lang](facts).builder;
  const { kind, step, turn, figure } = build;
  return {
    sentence: turn ? words.turn(kind, turn) : step === 0 ? words.start(kind) : words.done(kind),
    reasons: turn?.kind === 'unequal' && figure && slideReasons(figure, turn.before, telling),
    scene: figure && sceneOf(figure, lang, { reserve: build.mostRows }),
    listing: { source: listingIn(`kmp/${kind}`, facts), lit: buildLines(build) },
  };
}
