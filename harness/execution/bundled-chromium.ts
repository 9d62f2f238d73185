import {execFileSync} from 'node:child_process';
import {createReadStream, createWriteStream, existsSync, mkdtempSync, readFileSync} from 'node:fs';
import {renameSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {pipeline} from 'node:stream/promises';
import {brotliDecompressSync, createBrotliDecompress} from 'node:zlib';
import {fileError, InputError} from '../case/errors.js';

const FOLDER_PREFIX = 'react-lockstep-chromium-';
const ARCHIVES = ['al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];
const FONT_CONFIG =
  '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

/**
 * The executable inside @sparticuz/chromium, when that is installed. The package's own unpacking hands out a
 * half-written file when two processes ask at once, and leaves out its libraries except on AWS Lambda.
 */
export async function unpackBundledChromium(): Promise<string | undefined> {
  const archives = process.platform === 'linux' && process.arch === 'x64' ? findArchives() : undefined;
  if (archives === undefined) return undefined;
  const user = process.getuid?.();
  const folder = path.join(tmpdir(), `${FOLDER_PREFIX}${user}-${statSync(path.join(archives, 'chromium.br')).size}`);
  if (!existsSync(folder)) await unpack(archives, folder);
  if (statSync(folder).uid !== user) throw new InputError(`${folder}: belongs to another user; set TMPDIR elsewhere`);
  return path.join(folder, 'chromium');
}

/** What the unpacked Chromium needs to find its libraries and fonts. Any other Chrome needs nothing. */
export function bundledEnvironment(chrome: string): Record<string, string> {
  const folder = path.dirname(chrome);
  if (!path.basename(folder).startsWith(FOLDER_PREFIX)) return {};
  return {LD_LIBRARY_PATH: path.join(folder, 'lib'), FONTCONFIG_PATH: folder};
}

function findArchives(): string | undefined {
  return [path.join(process.cwd(), 'package.json'), import.meta.url]
    .flatMap(base => createRequire(base).resolve.paths('@sparticuz/chromium') ?? [])
    .map(modules => path.join(modules, '@sparticuz/chromium/bin'))
    .find(folder => existsSync(path.join(folder, 'chromium.br')));
}

async function unpack(archives: string, folder: string): Promise<void> {
  let partial: string | undefined;
  try {
    partial = mkdtempSync(`${folder}-partial-`);
    await pipeline(
      createReadStream(path.join(archives, 'chromium.br')),
      createBrotliDecompress({chunkSize: 2 ** 21}),
      createWriteStream(path.join(partial, 'chromium'), {mode: 0o700}),
    );
    for (const archive of ARCHIVES.map(name => path.join(archives, name)).filter(existsSync)) {
      execFileSync('tar', ['-xf', '-', '-C', partial], {input: brotliDecompressSync(readFileSync(archive))});
    }
    writeFileSync(path.join(partial, 'fonts.conf'), FONT_CONFIG);
    renameSync(partial, folder);
  } catch (error) {
    if (partial !== undefined) rmSync(partial, {recursive: true, force: true});
    // Another process may have finished first.
    if (!existsSync(folder)) throw fileError(folder, 'write', error);
  }
}
