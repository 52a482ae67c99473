import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { addressFor } from '../../platform/state/address.ts';
import { isLocal } from '../../platform/state/link.ts';
import { applyPatch, type Params } from '../../platform/state/params.ts';
import { CopyBox } from '../../ui/CopyBox.tsx';
import { Check, Segments } from '../../ui/controls.tsx';
import { DialogButton } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Preview } from '../../ui/Preview.tsx';
import { asTyped } from '../../ui/typing.ts';
import { parameterNames, type Settings } from '../settings.ts';
import { type SnippetKind, snippetKinds, snippetOf } from './snippets.ts';
import { useShareWords } from './words.ts';

interface Props {
  params: Params;
  settings: Settings;
  /** Draws the app as an embed. */
  preview(params: Params): ComponentChildren;
}

function ShareForm({ params, settings: { view, lang, ...settings }, preview }: Props) {
  const words = useShareWords();
  const [kind, setKind] = useState<SnippetKind>('link');
  const [panels, setPanels] = useState(settings.panels);
  const [forSlide, setForSlide] = useState(false);
  const [address, setAddress] = useState(() => addressFor({}, parameterNames));

  const names = ['view', ...view.params, 'lang', 'theme', ...(view.followsBook ? ['book'] : [])];
  const offersSlide = view.onSlide !== undefined && kind !== 'link';
  const isSlide = offersSlide && forSlide;
  const shared = applyPatch(view.opensOn(params), {
    ...view.beyondAddress?.(params),
    ...Object.fromEntries(Object.entries(params).filter(([name]) => names.includes(name))),
    panels: panels.length < view.panels.length && panels.join(),
    ...(isSlide && view.onSlide?.(params)),
  });
  const scripts = ['embed.js', ...(view.scripts ?? [])];
  const snippet = snippetOf(kind, address, shared, { title: view.title[lang], scripts, isSlide });

  return (
    <>
      <div class="options">
        <Segments
          label={words.kind}
          options={snippetKinds.map((each) => [each, words.kinds[each]] as const)}
          value={kind}
          onChange={setKind}
        />
        {offersSlide && (
          <Check checked={forSlide} onChange={setForSlide}>
            {words.forSlide}
          </Check>
        )}
      </div>
      {view.panels.length > 1 && (
        <fieldset class="options" aria-label={words.panels}>
          <span>{words.panels}</span>
          {view.panels.map((panel) => (
            <Check
              key={panel}
              checked={panels.includes(panel)}
              disabled={panels.length === 1 && panels.includes(panel)}
              onChange={(checked) =>
                setPanels(
                  view.panels.filter((it) => (it === panel ? checked : panels.includes(it))),
                )
              }
            >
              {words.panelNames[panel]}
            </Check>
          ))}
        </fieldset>
      )}
      <label class="address-field">
        {words.address}
        <input
          type="text"
          {...asTyped}
          value={address}
          onInput={(event) => setAddress(event.currentTarget.value)}
        />
      </label>
      <p class="hint">
        {kind === 'element' ? words.elementHint(scripts) : words.hints[kind]}{' '}
        {isLocal(address) && <b>{words.local}</b>}
      </p>
      {view.unshared && <Notice>{view.unshared[lang]}</Notice>}
      {'text' in snippet ? (
        <>
          <CopyBox label={words.kinds[kind]} text={snippet.text} rows={4} />
          <Preview>
            <div inert>{preview(shared)}</div>
          </Preview>
        </>
      ) : (
        <Notice error>
          {'tooLong' in snippet ? words.tooLong(snippet.tooLong) : words.notHtml}
        </Notice>
      )}
    </>
  );
}

export function Share(props: Props) {
  const words = useShareWords();
  return (
    <DialogButton label={words.share} title={words.title}>
      <ShareForm {...props} />
    </DialogButton>
  );
}
