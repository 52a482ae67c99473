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

/** A card that can be saved, without its controls, as a picture that is traced from its layout. */
export function PictureCard({ title, name, children }: Props) {
  const choice = {
    label: title,
    fileName: `chuan-${name}`,
    picture: (dialog: Element) => traced(dialog.closest('.card') as Element, dialog, title),
  };
  return (
    <Card title={title} actions={<SavePicture choices={[choice]} />}>
      {children}
    </Card>
  );
}
