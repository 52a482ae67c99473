import type { ComponentChildren } from 'preact';

interface Props {
  title: ComponentChildren;
  /** Small controls beside the title. */
  actions?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Card({ title, actions, class: extra = '', children }: Props) {
  return (
    <section class={`card ${extra}`}>
      <div class="card-head">
        <h2>{title}</h2>
        <div class="card-actions">{actions}</div>
      </div>
      {children}
    </section>
  );
}
