// The entry of index.html: the app, with its state in the address.
import { render } from 'preact';
import { App } from './app/App.tsx';
import { pageHost } from './app/page-host.ts';
import { parameterNames } from './app/settings.ts';
import { styleSheet } from './app/styles.ts';
import { fitsInLink, readAddress, startNewEntry, writeAddressSoon } from './state/address.ts';
import { applyPatch, type Patch } from './state/params.ts';

let params = readAddress(parameterNames);

function update(patch: Patch, history?: 'new-entry'): void {
  if (history) startNewEntry(params, parameterNames);
  params = applyPatch(params, patch);
  writeAddressSoon(params, parameterNames);
  draw();
}

function draw(): void {
  render(
    <App host={pageHost} params={params} update={update} unsaved={!fitsInLink(params)} />,
    document.getElementById('root') as HTMLElement,
  );
}

addEventListener('hashchange', () => {
  params = readAddress(parameterNames);
  draw();
});
document.adoptedStyleSheets = [styleSheet()];
draw();
