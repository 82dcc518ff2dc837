import { app, protocol, session } from 'electron';
import { readPageFile } from '#main/files/page-files.js';

const SCHEME = 'espalier';

/** Under `npm run dev`, the page comes from Vite. */
const DEVELOPMENT_URL = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = DEVELOPMENT_URL ? `${DEVELOPMENT_URL}/` : `${SCHEME}://workbench/`;

export function isOwnPage(url: string | undefined): boolean {
  return url?.startsWith(PAGE_URL) ?? false;
}

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

/** Serves the page, and confines it: no navigation, no other window, no network, no device but the microphone. */
export function servePage(): void {
  protocol.handle(SCHEME, async (request) => {
    const file = await readPageFile(new URL(request.url).pathname);
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });

  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event, url) => {
      if (url !== PAGE_URL) event.preventDefault();
    });
  });

  const { defaultSession } = session;
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionRequestHandler((_, permission, grant, details) => {
    const isMicrophone =
      'mediaTypes' in details && details.mediaTypes?.every((type) => type === 'audio') === true;
    grant(isOwnPage(details.requestingUrl) && (isMicrophone || permission === 'clipboard-sanitized-write'));
  });
  if (!DEVELOPMENT_URL) {
    const urls = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file://*/*'];
    defaultSession.webRequest.onBeforeRequest({ urls }, (_, respond) => respond({ cancel: true }));
  }
}
