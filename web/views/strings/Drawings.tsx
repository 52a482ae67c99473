// A string in each structure. All of it wraps, so it needs no scrolling.
import type { ComponentChildren } from 'preact';
import { padding, type StringPicture } from '#api/strings/core.ts';
import { character } from '../../ui/Character.tsx';

interface Props {
  picture: StringPicture;
}

const gap = <span class="strip-gap">…</span>;

function cellAt({ firstMoved, moved }: StringPicture, offset: number, codePoint: number) {
  const isMoved = offset >= firstMoved && offset < firstMoved + moved;
  return (
    <span class={isMoved ? 'cell moved' : 'cell'}>
      {character(String.fromCodePoint(codePoint))}
    </span>
  );
}

const numbered = (index: number, cell: ComponentChildren) => (
  <span>
    <small>{(index < 1000 || index % 5 === 0) && index}</small>
    {cell}
  </span>
);

const unused = (index: number) => numbered(index, <span class="cell unused">&nbsp;</span>);

function characters(picture: StringPicture, base: number) {
  const { cells, firstOffset, length } = picture;
  return (
    <>
      {firstOffset > 0 && gap}
      {Array.from(cells, (codePoint, k) =>
        numbered(firstOffset + k + base, cellAt(picture, firstOffset + k, codePoint)),
      )}
      {firstOffset + cells.length < length && gap}
    </>
  );
}

const field = (name: string, value: ComponentChildren) => (
  <span class="record-field">
    {name} <b>{value}</b>
  </span>
);

function Fixed({ picture }: Props) {
  const { length, cellCount } = picture;
  const last = cellCount - 1;
  return (
    <>
      <p class="code">
        {field('length', length)} {field('MAXLEN', last)}
      </p>
      <div class="strip">
        {unused(0)}
        {characters(picture, 1)}
        {[length + 1, length + 2].filter((index) => index < last).map(unused)}
        {length + 3 < last && gap}
        {length < last && unused(last)}
      </div>
    </>
  );
}

function Heap({ picture }: Props) {
  return (
    <>
      <p class="code">
        {field('ch', picture.length === 0 ? 'NULL' : '•↓')} {field('length', picture.length)}
      </p>
      <div class="strip">{characters(picture, 0)}</div>
    </>
  );
}

function Chain({ picture }: Props) {
  const { cells, cellCount, chunkCount, firstChunk, firstAllocated, allocated, length } = picture;
  const size = cellCount / chunkCount;
  const drawn = chunkCount === 0 ? 0 : cells.length / size;
  const end = chunkCount === 0 ? 'NULL' : '•';
  let offset = picture.firstOffset;
  return (
    <>
      <p class="code">
        {field('head', end)} {field('tail', end)} {field('length', length)}
      </p>
      <div class="strip chain">
        {firstChunk > 0 && gap}
        {Array.from({ length: drawn }, (_, k) => {
          const number = firstChunk + k;
          const isLast = number === chunkCount - 1;
          const isNew = number >= firstAllocated && number < firstAllocated + allocated;
          const pointers = [number === 0 && 'head', isLast && 'tail'].filter(Boolean);
          return (
            <span class="chunk-place">
              <span class="chunk-name">{pointers.length > 0 && `${pointers.join(', ')} ↓`}</span>
              <span class={isNew ? 'chunk fresh' : 'chunk'}>
                {Array.from(cells.subarray(k * size, (k + 1) * size), (codePoint) =>
                  codePoint === padding ? (
                    <span class="cell unused">#</span>
                  ) : (
                    cellAt(picture, offset++, codePoint)
                  ),
                )}
                <span class="chunk-next">{isLast ? '∧' : '•'}</span>
              </span>
              {!isLast && '→'}
            </span>
          );
        })}
        {firstChunk + drawn < chunkCount && gap}
      </div>
    </>
  );
}

export const drawings = { fixed: Fixed, heap: Heap, chunked: Chain };
