// Writes FILE.gz, 5% smaller than zlib makes it. A process of its own, since the library takes over
// the handling of errors.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipAsync } from '@gfx/zopfli';

const [, , file = ''] = process.argv;
writeFileSync(`${file}.gz`, await gzipAsync(readFileSync(file), { numiterations: 5 }));
