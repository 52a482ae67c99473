import { useTableWords } from '../../../algorithms/kmp/table-words.tsx';
import type { Build } from '../../../algorithms/kmp/tables.ts';
import { pauses } from '../../../parts/export/gif.ts';
import { cardPicture } from '../../../parts/export/PictureCard.tsx';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import { scenePicture } from '../../../parts/figure/picture.ts';
import { tableName } from '../../../platform/book.ts';
import type { Engine } from '../../../platform/engine.ts';
import { litLines } from '../../../ui/Listing.tsx';
import { filmOf } from '../model/film.ts';
import type { Frame, FrameRequest } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { shownBuild } from './build.ts';

interface Props {
  engine: Engine;
  request: FrameRequest;
  frame: Frame;
}

/** Saves the building of a table, if that is open, and otherwise the card as it stands. */
export function SaveTables({ engine, request, frame: { facts, tables } }: Props) {
  const { lang } = useWords();
  const { builder: words, tables: cardWords } = useTableWords();
  const { build, derivation } = tables;
  const card = cardPicture(cardWords.title, 'tables');
  if (!build || derivation) return <SavePicture choices={[card]} />;

  function draw(at: Build) {
    const { sentence, reasons, scene, listing } = shownBuild(at, { facts, lang });
    return scenePicture(scene ?? { from: facts.base, columns: 0, rows: [], height: 0 }, {
      title: words.title,
      heading: `${tableName(facts, at.kind)} · ${words.position(at)}`,
      sentence: [sentence, ' ', reasons],
      code: litLines(listing),
    });
  }
  const { kind, length, step } = build;
  const stills = () =>
    filmOf(engine.core, { length, shown: step }, (buildStep) => ({ ...request, buildStep }))
      .flatMap(({ tables }) => tables.build ?? [])
      .map((at) => ({
        picture: () => draw(at),
        seconds: pauses[at.figure?.why ? 'explained' : at.step === length ? 'end' : 'slide'],
      }));
  const building = {
    ...{ label: words.title, fileName: `chuan-build-${kind}`, animation: { length, stills } },
    // The finished table has no figure.
    picture: step === undefined ? card.picture : () => draw(build),
  };
  return <SavePicture choices={[building]} />;
}
