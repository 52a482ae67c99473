import type { ComponentChildren } from 'preact';
import { Card } from '../../ui/Card.tsx';
import { SavePicture } from './SavePicture.tsx';
import { traced } from './trace.ts';

interface Props {
  title: string;
  /** For the file's name. */
  name: string;
  children: ComponentChildren;
}

/** The card that holds the dialog, without its controls, traced from its layout. */
export const cardPicture = (title: string, name: string) => ({
  label: title,
  fileName: `chuan-${name}`,
  picture: (dialog: Element) => traced(dialog.closest('.card') as Element, dialog, title),
});

/** A card that can be saved as a picture. */
export function PictureCard({ title, name, children }: Props) {
  return (
    <Card title={title} actions={<SavePicture choices={[cardPicture(title, name)]} />}>
      {children}
    </Card>
  );
}
