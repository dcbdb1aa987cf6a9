import { existsSync } from 'node:fs';
import { bundledChromium } from '../../libs/letters/src/printer/bundled-chromium';

/**
 * The bundled Chromium, which is the engine without a browser's windows and costs a third less to run.
 * There is none where HULLMARK_CHROMIUM names another, or on a system that it is not built for.
 */
export async function headlessShell() {
  if (process.env.HULLMARK_CHROMIUM || process.platform !== 'linux' || process.arch !== 'x64')
    return undefined;
  const { executablePath, env } = await bundledChromium();
  const { LD_LIBRARY_PATH, FONTCONFIG_PATH } = env;
  // Its own fonts are Latin only, so the system's come first.
  const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_PATH };
  return { executablePath, env: { LD_LIBRARY_PATH, ...fonts } };
}
