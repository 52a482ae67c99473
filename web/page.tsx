// The entry of index.html: the app, with its state in the address.
import { render } from 'preact';
import { compileAtOnce } from '#api/compile.ts';
import { instantiate } from '#api/instantiate.ts';
import { App } from './app/App.tsx';
import { meetsFloor } from './app/floor.ts';
import { Places } from './app/navigation.ts';
import { keepBook, keepLooks, keepPlace, pageHost } from './app/page-host.ts';
import { parameterNames } from './app/settings.ts';
import { addStyles } from './app/styles.ts';
import { jobs } from './app/views.ts';
import { fitFrame } from './embed/frames.ts';
import { loadEngine } from './platform/engine.ts';
import { openingParams, runHeldScript } from './platform/page-file.ts';
import { holdSecondScript } from './platform/second-script.ts';
import {
  addressFor,
  fitsInLink,
  isKnownEntry,
  readAddress,
  startNewEntry,
  writeAddressSoon,
} from './platform/state/address.ts';
import { applyPatch, type Params, type Patch } from './platform/state/params.ts';
import { answerQuestions, isWorker } from './platform/work/worker.ts';

let root: HTMLElement;
let params: Params;
/** The language and theme that the reader chose. They are no part of what Back returns to. */
const looks: Patch = {};
const places = new Places();

function update(patch: Patch, history?: 'new-entry'): void {
  if (history) startNewEntry(params, parameterNames);
  Object.assign(looks, keepLooks(patch));
  keepBook(patch);
  params = applyPatch(params, patch);
  keepPlace(patch, params);
  writeAddressSoon(params, parameterNames);
  draw();
}

function openInFull(): void {
  const whole = { embed: undefined, panels: undefined };
  const address = addressFor(applyPatch(params, whole), parameterNames);
  const opened = fitsInLink(params) && open(address);
  // A sandbox may forbid new windows. The iframe then shows the whole page itself.
  if (opened) opened.opener = null;
  else update(whole);
}

function draw(): void {
  render(
    <App
      host={pageHost}
      params={params}
      update={update}
      places={places}
      unsaved={!fitsInLink(params)}
      onOpenFull={openInFull}
    />,
    root,
  );
}

function showEntry(): void {
  const isBare = (given: Params) => Object.keys(given).length === 0;
  params = readAddress(parameterNames);
  if (isBare(params)) params = openingParams();
  const book = isBare(params) && pageHost.rememberedBook?.();
  if (!book) return;
  // Into the address, so that a link to this screen shows everyone the same.
  params = { book };
  writeAddressSoon(params, parameterNames);
}

function followHistory(): void {
  const isReturn = isKnownEntry();
  showEntry();
  if (isReturn) {
    places.expectReturn();
    update(looks);
  } else draw();
}

if (isWorker()) {
  answerQuestions(jobs, instantiate);
} else if (meetsFloor()) {
  root = document.getElementById('root') as HTMLElement;
  // So that the first paint has the answers, and none is spent on an empty page.
  loadEngine(compileAtOnce);
  addStyles(document);
  holdSecondScript(import.meta.env.DEV ? () => import('./embed/embed-code.ts') : runHeldScript);
  // Not hashchange: two entries whose input did not fit have the same address.
  addEventListener('popstate', followHistory);
  // Or a file that misses its box would replace the page.
  addEventListener('dragover', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  });
  showEntry();
  draw();
  // Until the core is there, the page is a sliver, which would make the host's text jump twice.
  if (parent !== window) loadEngine().then(() => fitFrame(root.firstElementChild as HTMLElement));
}
