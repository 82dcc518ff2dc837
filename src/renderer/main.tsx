import '#renderer/ui/styles/base.css';
import { createRoot } from 'react-dom/client';
import { z } from 'zod';
import { dispatchKey } from '#renderer/shell/actions.js';
import { startAppearance } from '#renderer/shell/appearance.js';
import { type Feature, features, installFeatures } from '#renderer/shell/feature.js';
import { describeError, startNotices } from '#renderer/shell/notices.js';
import { startSettings } from '#renderer/shell/settings.js';
import { startWorkspace } from '#renderer/shell/workspace.js';
import { App } from '#renderer/window/App.js';

// The content security policy forbids the code that zod would otherwise try to generate.
z.config({ jitless: true });

async function start(root: HTMLElement): Promise<void> {
  installFeatures(
    Object.values(
      import.meta.glob<Feature>(['./window/feature.tsx', './features/*/feature.tsx'], {
        eager: true,
        import: 'default',
      }),
    ),
  );
  await startSettings();
  startAppearance();
  startNotices();
  await startWorkspace();
  for (const feature of features()) feature.start?.();
  addEventListener('keydown', dispatchKey);
  createRoot(root).render(<App />);
}

const root = document.getElementById('root');
if (root) start(root).catch((error: unknown) => (root.textContent = describeError(error)));
