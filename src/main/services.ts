import type { AnyService } from '#main/workbench/service.js';

/** The services of every feature, for a host to give its workbench. */
export const FEATURE_SERVICES = Object.values(
  import.meta.glob<AnyService>(['./features/*/service.ts', './features/*/*.service.ts'], {
    eager: true,
    import: 'default',
  }),
);
