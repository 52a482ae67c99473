// One step of building a table, for the screen and for a picture alike.

import type { Telling } from '../../../algorithms/algorithm.ts';
import { listingIn } from '../../../algorithms/common/code.ts';
import { slideReasons } from '../../../algorithms/kmp/sentence.tsx';
import { tableWords } from '../../../algorithms/kmp/table-words.tsx';
import { type Build, buildLines } from '../../../algorithms/kmp/tables.ts';
import { sceneOf } from '../../../parts/figure/scene.ts';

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
