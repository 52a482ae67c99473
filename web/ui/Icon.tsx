// Drawn, because fonts differ in these signs and phones turn some into emoji.
const paths = {
  first: 'M3 3h2v10H3zM13 3v10L6 8z',
  last: 'M11 3h2v10h-2zM3 3v10l7-5z',
  back: 'M10 2.5 4.5 8l5.5 5.5 1.4-1.4L7.3 8l4.1-4.1z',
  forward: 'M6 2.5 11.5 8 6 13.5l-1.4-1.4L8.7 8 4.6 3.9z',
  play: 'M4 2.5v11L13 8z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  close: 'M4 3 3 4l4 4-4 4 1 1 4-4 4 4 1-1-4-4 4-4-1-1-4 4z',
  more: 'M1.5 6.7h2.6v2.6H1.5zM6.7 6.7h2.6v2.6H6.7zM11.9 6.7h2.6v2.6h-2.6z',
  theme: 'M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1zm0 1.5a5.5 5.5 0 0 1 0 11z',
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} fill-rule="evenodd" />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick(event: Event): void;
  /** Looks disabled but keeps the focus, which a disabled button would lose. */
  idle?: boolean;
}

export function IconButton({ icon, label, onClick, idle }: ButtonProps) {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={idle}
      onClick={idle ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
