// Below the floor, the element is a notice. This runs first, because other modules may throw there.
import { meetsFloor } from '../app/floor.ts';
import notice from '../app/too-old.html?raw';
import { canDefineElement, tagName } from './tag.ts';

if (canDefineElement() && !meetsFloor()) {
  class Notice extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = notice;
    }
  }
  customElements.define(tagName, Notice);
}
