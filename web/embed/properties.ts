// Each parameter is a property too, in camel case: `element.stopEarly = true`.
import { parameterNames } from '../app/settings.ts';
import { views } from '../app/views.ts';
import { ParamReader, type Params } from '../platform/state/params.ts';

type WithParams = HTMLElement & { params: Params };

const flags = ['embed', ...views.flatMap((view) => view.flags ?? [])];

const propertyOf = (name: string) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const ownParameters = () =>
  parameterNames.filter((it) => !(propertyOf(it) in HTMLElement.prototype));

export function addProperties(prototype: WithParams): void {
  for (const name of ownParameters()) {
    Object.defineProperty(prototype, propertyOf(name), {
      configurable: true,
      enumerable: true,
      get(this: WithParams) {
        return flags.includes(name) ? new ParamReader(this.params).flag(name) : this.params[name];
      },
      set(this: WithParams, value: unknown) {
        // Set first in any case: the reader may have turned on what no attribute did.
        this.setAttribute(name, typeof value === 'boolean' ? '' : String(value ?? ''));
        if (value === undefined || value === null || value === false) this.removeAttribute(name);
      },
    });
  }
}

/** A value that was set before the script ran hides the property. */
export function adoptEarlyValues(element: HTMLElement): void {
  for (const property of ownParameters().map(propertyOf)) {
    if (!Object.hasOwn(element, property)) continue;
    const value: unknown = Reflect.get(element, property);
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}
