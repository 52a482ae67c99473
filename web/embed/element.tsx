import { options, render } from 'preact';
import { App } from '../app/App.tsx';
import { Places } from '../app/navigation.ts';
import { parameterNames } from '../app/settings.ts';
import { addStyles } from '../app/styles.ts';
import { views } from '../app/views.ts';
import { applyPatch, type Params, type Patch } from '../platform/state/params.ts';
import { isHidden, watchSight } from '../platform/surroundings.ts';
import { observerOfSizes } from '../ui/size.ts';
import { guardBoundary } from './boundary.ts';
import { elementHost } from './element-host.ts';
import { fit, watchPaper } from './fit.ts';
import { reaim } from './jumps.ts';
import { addProperties, adoptEarlyValues } from './properties.ts';
import { clippedAncestors, roomFor, watchRoom } from './room.ts';
import { startIfDue, whenDue } from './starting.ts';
import { tagName } from './tag.ts';

const cursors = views.flatMap((view) => view.cursors);
const looks = ['lang', 'theme', 'panels'];

/** With the redraws that measuring causes, which Preact would leave until the host's script ends. */
function drawWhole(draw: () => void): void {
  const redraws: (() => void)[] = [];
  options.debounceRendering = (redraw) => redraws.push(redraw);
  try {
    draw();
    for (const redraw of redraws) redraw();
  } finally {
    options.debounceRendering = undefined;
  }
}

// Inside a function, because a server has no HTMLElement to extend.
export function defineElement(): void {
  class Playground extends HTMLElement {
    static observedAttributes = parameterNames;

    #params: Params = {};
    /** The app's root, once it is drawn. */
    #content: HTMLElement | undefined;
    #height = 0;
    #connection = new AbortController();
    readonly #shadow = this.attachShadow({ mode: 'open' });
    /** Holds the element's place in the host page. */
    readonly #place = document.createElement('div');
    readonly #app = document.createElement('div');
    readonly #full = document.createElement('dialog');
    readonly #places = new Places();
    /** Leads back from the views that were visited in full. */
    #wayHome = (): Patch | undefined => undefined;
    readonly #host = elementHost(this);
    readonly #sizes = observerOfSizes(() => this.#onResize());

    constructor() {
      super();
      addStyles(this.#shadow);
      this.#place.className = 'embed-place';
      // Without a doctype, a percentage is of the window's height.
      this.#place.classList.toggle('quirks', document.compatMode === 'BackCompat');
      this.#app.className = 'embed-app';
      this.#full.className = 'embed-full';
      this.#full.setAttribute('aria-label', '串 Chuan');
      this.#full.onclose = () => this.#leaveFull();
      this.#place.append(this.#app, this.#full);
      this.#shadow.append(this.#place);
    }

    get params(): Params {
      return { ...this.#params };
    }

    connectedCallback(): void {
      adoptEarlyValues(this);
      this.#connection.abort();
      this.#connection = new AbortController();
      const { signal } = this.#connection;
      guardBoundary(this.#shadow, signal);
      watchSight(this.#app, this.#letGo, signal);
      watchRoom(this, this.#takeRoom, signal);
      watchPaper(this.#fit, signal);
      this.#sizes.observe(this.#place);
      whenDue(this, this.#start, signal);
    }

    disconnectedCallback(): void {
      this.#connection.abort();
      this.#sizes.disconnect();
      this.#full.close();
      this.#content = undefined;
      render(null, this.#app);
    }

    attributeChangedCallback(name: string): void {
      // Where the reader had stepped to means nothing in another problem.
      const names = looks.includes(name) || cursors.includes(name) ? [name] : [name, ...cursors];
      const patch = names.map((each) => [each, this.getAttribute(each) ?? undefined]);
      this.#change(Object.fromEntries(patch));
    }

    readonly #start = () => {
      drawWhole(() => this.#draw());
      this.#content = this.#app.firstElementChild as HTMLElement;
      this.#sizes.observe(this.#content);
      this.#takeRoom();
      this.#height = this.offsetHeight;
    };

    #change(patch: Patch): void {
      this.#params = applyPatch(this.#params, patch);
      if (!this.#content) return;
      const { fills } = this.#content.dataset;
      this.#draw();
      if (fills !== this.#content.dataset.fills) this.#takeRoom();
      else if (this.#place.dataset.fit) this.#fit();
    }

    readonly #update = (patch: Patch) => {
      this.#change(patch);
      this.dispatchEvent(new CustomEvent('change', { bubbles: true, detail: this.params }));
    };

    #onResize(): void {
      startIfDue(this);
      this.#fit();
      // A long input's result comes from a worker.
      if (this.#content && this.#height !== this.offsetHeight) reaim(this);
      this.#height = this.offsetHeight;
    }

    readonly #takeRoom = () => {
      startIfDue(this);
      if (!this.#content || this.#full.open) return;
      const fills = this.#content.dataset.fills === 'true';
      const room = roomFor(this, this.#place, fills);
      this.#place.style.maxHeight = room ? `${room}px` : '';
      this.#place.style.height = room && fills ? `${room}px` : '';
      this.#place.classList.toggle('clipped', clippedAncestors(this).length > 0);
      this.#fit();
    };

    readonly #fit = () => {
      if (this.#content && !this.#full.open) fit(this.#place, this.#content);
    };

    /** Unseen, it must not hold the keyboard. */
    readonly #letGo = (how: 'hidden' | 'off-screen') => {
      const dialogs = Array.from(this.#shadow.querySelectorAll<HTMLDialogElement>('dialog[open]'));
      // The page may scroll behind a dialog.
      if (dialogs.length > 0 && how === 'off-screen' && this.offsetWidth > 0) return;
      for (const dialog of dialogs.reverse()) dialog.close();
      (this.#shadow.activeElement as HTMLElement | null)?.blur();
    };

    #enterFull(): void {
      const wayBack = this.#places.bookmark();
      const { view, panels } = this.#params;
      this.#wayHome = () => {
        const way = wayBack();
        return way && { ...way, view, panels };
      };
      this.#place.style.height = `${this.#place.offsetHeight}px`;
      this.#full.append(this.#app);
      this.#full.showModal();
      this.#draw();
      this.#app.querySelector<HTMLElement>('.close-full > button')?.focus();
    }

    #leaveFull(): void {
      this.#place.prepend(this.#app);
      const home = this.#wayHome();
      if (home) this.#update(home);
      else if (this.#content) this.#draw();
      this.#place.style.height = '';
      this.#takeRoom();
      if (isHidden(this)) return;
      this.#app.querySelector<HTMLElement>('.open-full')?.focus({ preventScroll: true });
    }

    #draw(): void {
      const isFull = this.#full.open;
      render(
        <App
          host={this.#host}
          params={isFull ? applyPatch(this.#params, { panels: undefined }) : this.#params}
          update={this.#update}
          places={this.#places}
          onOpenFull={() => this.#enterFull()}
          onCloseFull={isFull ? () => this.#full.close() : undefined}
        />,
        this.#app,
      );
    }
  }

  addProperties(Playground.prototype);
  customElements.define(tagName, Playground);
}
