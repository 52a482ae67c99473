import { render } from 'preact';
import { App } from '../app/App.tsx';
import { parameterNames } from '../app/settings.ts';
import { addStyles } from '../app/styles.ts';
import { views } from '../app/views.ts';
import { loadEngine } from '../platform/engine.ts';
import { applyPatch, type Params, type Patch } from '../platform/state/params.ts';
import { elementHost } from './element-host.ts';
import { tagName } from './tag.ts';
import type { ChuanPlaygroundElement } from './types.d.ts';

const cursors = views.flatMap((view) => view.cursors);
const looks = ['lang', 'theme', 'panels'];

/** A site's shortcuts see only the element, not the text box in it, and would take its letters. */
function keepTyping(event: KeyboardEvent): void {
  const typed = (event.target as Element).matches('input, textarea, select');
  const isHosts = event.ctrlKey || event.metaKey || ['Tab', 'Escape'].includes(event.key);
  if (typed && !isHosts) event.stopPropagation();
}

// Inside a function, because a server has no HTMLElement to extend.
export function defineElement(): void {
  class Playground extends HTMLElement implements ChuanPlaygroundElement {
    static observedAttributes = parameterNames;

    #params: Params = {};
    #started = false;
    /** Holds the element's place in the host page. */
    readonly #place = document.createElement('div');
    readonly #app = document.createElement('div');
    readonly #full = document.createElement('dialog');
    readonly #host = elementHost(this);
    readonly #nearViewport = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
      { rootMargin: '400px' },
    );

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: 'open' });
      addStyles(shadow);
      this.#place.className = 'embed-place';
      this.#app.className = 'embed-app';
      this.#full.className = 'embed-full';
      this.#full.setAttribute('aria-label', '串 Chuan');
      this.#full.onclose = () => this.#leaveFull();
      this.#place.append(this.#app, this.#full);
      shadow.append(this.#place);
      for (const type of ['keydown', 'keypress', 'keyup'] as const) {
        this.#place.addEventListener(type, keepTyping);
      }
    }

    get params(): Params {
      return { ...this.#params };
    }

    connectedCallback(): void {
      this.#nearViewport.observe(this);
      // Paper has no viewport, and printing does not wait for the core to load.
      loadEngine();
      addEventListener('beforeprint', this.#start);
    }

    disconnectedCallback(): void {
      this.#nearViewport.disconnect();
      removeEventListener('beforeprint', this.#start);
      this.#full.close();
      this.#started = false;
      render(null, this.#app);
    }

    attributeChangedCallback(name: string): void {
      // Where the reader had stepped to means nothing in another problem.
      const names = looks.includes(name) || cursors.includes(name) ? [name] : [name, ...cursors];
      const patch = names.map((each) => [each, this.getAttribute(each) ?? undefined]);
      this.#params = applyPatch(this.#params, Object.fromEntries(patch));
      this.#draw();
    }

    readonly #start = () => {
      this.#nearViewport.disconnect();
      this.#started = true;
      this.#draw();
    };

    readonly #update = (patch: Patch) => {
      this.#params = applyPatch(this.#params, patch);
      this.#draw();
      this.dispatchEvent(new CustomEvent('change', { bubbles: true, detail: this.params }));
    };

    #enterFull(): void {
      this.#place.style.height = `${this.#place.offsetHeight}px`;
      this.#full.append(this.#app);
      this.#full.showModal();
      this.#draw();
      this.#app.querySelector<HTMLElement>('.close-full')?.focus();
    }

    #leaveFull(): void {
      this.#place.prepend(this.#app);
      this.#draw();
      this.#place.style.height = '';
      this.#app.querySelector<HTMLElement>('.open-full')?.focus({ preventScroll: true });
    }

    #draw(): void {
      if (!this.#started) return;
      const isFull = this.#full.open;
      render(
        <App
          host={this.#host}
          params={isFull ? applyPatch(this.#params, { panels: undefined }) : this.#params}
          update={this.#update}
          onOpenFull={() => this.#enterFull()}
          onCloseFull={isFull ? () => this.#full.close() : undefined}
        />,
        this.#app,
      );
    }
  }

  customElements.define(tagName, Playground);
}
