import {closeSync, openSync, readSync} from 'node:fs';
import {StringDecoder} from 'node:string_decoder';

/** Reads the whole lines that other processes append to a new file. */
export class LineReader {
  private readonly descriptor: number;
  private readonly decoder = new StringDecoder('utf8');
  private readonly buffer = Buffer.alloc(1 << 20);
  private rest = '';

  constructor(file: string) {
    this.descriptor = openSync(file, 'w+');
  }

  read(): string[] {
    for (let size; (size = readSync(this.descriptor, this.buffer)) > 0;)
      this.rest += this.decoder.write(this.buffer.subarray(0, size));
    const lines = this.rest.split('\n');
    this.rest = lines.pop() ?? '';
    return lines;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
