import { useContext, useRef, useState } from 'preact/hooks';
import { OwnsDocumentContext } from '../../platform/host.ts';
import { Segments } from '../../ui/controls.tsx';
import { DialogButton } from '../../ui/Dialog.tsx';
import { Preview } from '../../ui/Preview.tsx';
import { download } from './download.ts';
import { type Picture, paint, Svg, svgFile } from './picture.tsx';
import { type Animation, SaveGif } from './SaveGif.tsx';
import { useExportWords } from './words.ts';

interface Choice {
  label: string;
  /** Without an ending. */
  fileName: string;
  /** It may lay things out in the dialog that asks for it. */
  picture(dialog: Element): Picture;
  animation?: Animation;
}

interface Props {
  choices: [Choice, ...Choice[]];
}

function Saver({ choices, dialog }: Props & { dialog: Element }) {
  const words = useExportWords();
  const svg = useRef<SVGSVGElement>(null);
  const [chosen, setChosen] = useState(0);
  const choice = choices[chosen] ?? choices[0];
  const picture = choice.picture(dialog);
  // A host's policy may forbid the image and report each attempt, so an element tries only on a
  // touch screen.
  const ownsDocument = useContext(OwnsDocumentContext);
  const [asImage, setAsImage] = useState(ownsDocument || navigator.maxTouchPoints > 0);
  const save = (file: Blob | null, ending: string) =>
    file && download(file, `${choice.fileName}.${ending}`);
  return (
    <>
      {choices.length > 1 && (
        <div class="options">
          <Segments
            label={words.which}
            options={choices.map(({ label }, k) => [k, label] as const)}
            value={chosen}
            onChange={setChosen}
          />
        </div>
      )}
      <Preview>
        {/* WeChat and QQ drop downloads, and save on a long press only what has a data: address. */}
        {asImage && (
          <img
            src={paint(picture).toDataURL()}
            alt={picture.title}
            width={picture.width}
            height={picture.height}
            onError={() => setAsImage(false)}
          />
        )}
        <div hidden={asImage}>
          <Svg picture={picture} svg={svg} />
        </div>
      </Preview>
      <div class="options">
        <button
          type="button"
          class="primary"
          onClick={() => paint(picture).toBlob((file) => save(file, 'png'))}
        >
          {words.saveAs('PNG')}
        </button>
        <button type="button" onClick={() => save(svg.current && svgFile(svg.current), 'svg')}>
          {words.saveAs('SVG')}
        </button>
        <span class="hint">
          {choice.animation && words.saveHint}
          {asImage && words.longPress}
        </span>
      </div>
      {choice.animation && choice.animation.length > 0 && (
        <SaveGif key={chosen} animation={choice.animation} onSaved={(file) => save(file, 'gif')} />
      )}
    </>
  );
}

export function SavePicture(props: Props) {
  const words = useExportWords();
  return (
    <DialogButton quiet label={words.save} title={words.save}>
      {(dialog) => <Saver {...props} dialog={dialog} />}
    </DialogButton>
  );
}
