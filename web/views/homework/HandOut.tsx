import { useContext, useEffect } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { download } from '../../parts/export/download.ts';
import { OwnsDocumentContext } from '../../platform/host.ts';
import { pageFile, pageParts } from '../../platform/page-file.ts';
import { addressFor, fitsInLink } from '../../platform/state/address.ts';
import { isLocal, linkTo, pageAt } from '../../platform/state/link.ts';
import type { Update } from '../../platform/state/params.ts';
import { useStored } from '../../platform/stored.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Card } from '../../ui/Card.tsx';
import { CopyBox } from '../../ui/CopyBox.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useParsed } from '../../ui/parsed.ts';
import { TextField } from '../../ui/TextField.tsx';
import { fileName, giftOf } from './files.ts';
import { longestInQr, QrCode } from './QrCode.tsx';
import { type Opened, questionsOf } from './set.ts';
import { shelfFormat, shelved } from './stored.ts';
import { useWords } from './words/words.ts';

/** Not for a student's link, should they stand after `?`. The rest there may be the server's. */
const teachersParams = ['view', 'set', 'mode', 'lang', 'theme', 'embed', 'panels'];

/** Nothing unless it is an address on the web. */
function hostedPage(typed: string): string | undefined {
  const address = typed.trim();
  if (/\s/.test(address)) return undefined;
  try {
    const url = new URL(/^[a-z]+:(?!\d)/i.test(address) ? address : `https://${address}`);
    const isWeb =
      /^https?:$/.test(url.protocol) && (address.includes('://') || url.hostname.includes('.'));
    return isWeb ? pageAt(url.href) : undefined;
  } catch {
    return undefined;
  }
}

export function HandOut({ core, opened, update }: { core: Core; opened: Opened; update: Update }) {
  const { handOut: words, cheating } = useWords();
  const questionWords = useQuestionWords();
  const { word, set } = opened;
  const shelf = useStored(shelfFormat);
  // Not a layout effect, which would write before the view above has begun to listen.
  useEffect(() => shelf.change((it) => shelved(it, word, { handedOut: true })), [word]);

  const ownsDocument = useContext(OwnsDocumentContext);
  const isHosted = ownsDocument && /^https?:$/.test(location.protocol) && !isLocal(location.href);
  const { address } = shelf.value;
  const page = isHosted ? addressFor({}, teachersParams) : hostedPage(address);
  const params = { view: 'homework', set: word };
  const link = page && fitsInLink(params) && linkTo(page, params);
  const parts = useParsed() && ownsDocument && pageParts();
  const saveGift = () => {
    const gift = giftOf(questionWords, opened, questionsOf(core, set));
    download(new Blob([gift], { type: 'text/plain' }), fileName(set.title, '.gift.txt'));
  };
  const way = (label: string, hint: string, run: () => void) => (
    <div>
      <button type="button" onClick={run}>
        {label}
      </button>
      <p class="hint">{hint}</p>
    </div>
  );

  return (
    <>
      <div class="answers uneven">
        <Card title={words.link}>
          <div class="stack tight">
            {!isHosted && (
              <>
                <p>{words.whereHosted}</p>
                <TextField
                  label={words.address}
                  detail={words.addressHint}
                  value={address}
                  onChange={(address) => shelf.change((it) => ({ ...it, address }))}
                />
                {address.trim() !== '' && !page && <Notice>{words.notAddress}</Notice>}
                {page && isLocal(page) && <Notice>{words.local}</Notice>}
              </>
            )}
            {page && !link && <Notice>{words.noLink}</Notice>}
            {link && <CopyBox label={words.link} text={link} rows={3} />}
            {link &&
              (link.length <= longestInQr ? (
                <QrCode text={link} fileName={fileName(set.title, '.png')} />
              ) : (
                <Notice>{words.noQr(link.length, longestInQr)}</Notice>
              ))}
          </div>
        </Card>
        <Card title={words.otherWays}>
          <div class="stack">
            {parts &&
              way(words.saveHtml, words.htmlHint, () =>
                download(pageFile(parts, params), fileName(set.title, '.html')),
              )}
            {way(words.sheet, words.sheetHint, () => update({ mode: 'sheet' }))}
            {way(words.saveGift, words.giftHint, saveGift)}
            {way(words.tryIt, words.tryHint, () => update({ mode: 'do' }, 'new-entry'))}
          </div>
        </Card>
      </div>
      <div class="card stack tight">
        <p>{words.whatNext}</p>
        <p>{cheating}</p>
      </div>
    </>
  );
}
