import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { lstat, mkdtemp, rename, rm, stat, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import { unpackTar } from 'modern-tar/fs';

/** Chromium needs some font to start. The pages bring the ones that they print in. */
const FONTS_CONF =
  '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

async function unpack(archives: string, folder: string): Promise<void> {
  const draft = await mkdtemp(`${folder}-`);
  const inflate = (name: string, target: NodeJS.WritableStream) =>
    pipeline(createReadStream(join(archives, name)), createBrotliDecompress({ chunkSize: 2 ** 20 }), target);
  try {
    await inflate('chromium.br', createWriteStream(join(draft, 'chromium'), { mode: 0o700 }));
    for (const name of ['al2023', 'fonts', 'swiftshader']) await inflate(`${name}.tar.br`, unpackTar(draft));
    await writeFile(join(draft, 'fonts.conf'), FONTS_CONF);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    // Another process may have finished first.
    if (!existsSync(join(folder, 'chromium'))) throw error;
  }
}

/**
 * The Chromium inside @sparticuz/chromium. That package's own loader runs whatever it finds at /tmp/chromium, even
 * half written or another user's, and unpacks its libraries only on AWS, so the archives are unpacked here.
 */
export async function bundledChromium(): Promise<{ executablePath: string; env: NodeJS.ProcessEnv }> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('the bundled Chromium runs only on x64 Linux');
  }
  const archives = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '..', 'bin');
  const release = (await stat(join(archives, 'chromium.br'))).size;
  const user = process.getuid?.() ?? 0;
  const folder = join(tmpdir(), `hullmark-chromium-${user}-${release}`);
  if (!existsSync(folder)) await unpack(archives, folder);
  if ((await lstat(folder)).uid !== user) throw new Error(`${folder} belongs to another user`);
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, FONTCONFIG_PATH: folder, LD_LIBRARY_PATH: join(folder, 'lib') },
  };
}
