import type { ComponentProps } from 'preact';
import { useState } from 'preact/hooks';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { lengthOf } from './set.ts';
import { useWords } from './words/words.ts';

/** Past the limit, the text stays in the box and goes no further. */
export function ShortField({
  limit,
  ...field
}: ComponentProps<typeof TextField> & { limit: number }) {
  const words = useWords();
  const [tooLong, setTooLong] = useState<string | undefined>(undefined);
  function change(value: string): void {
    const fits = value.length <= 2 * limit && lengthOf(value) <= limit;
    setTooLong(fits ? undefined : value);
    if (fits) field.onChange(value);
  }
  return (
    <>
      <TextField {...field} value={tooLong ?? field.value} onChange={change} />
      {tooLong !== undefined && <Notice error>{words.tooLong(limit)}</Notice>}
    </>
  );
}
