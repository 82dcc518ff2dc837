// The layout of docs/architecture.md, as rules. They hold for the product's source; tests may reach inside what they test.

/** The base of each layer, lowest folder first. A folder may import only those before it. */
const BASES = {
  core: ['common', 'model', 'conllu', 'layers', 'edits', 'merge', 'layout', 'formats', 'commands'],
  main: ['files', 'terminal', 'store', 'workbench'],
  renderer: ['shell', 'ui', 'window'],
};
const HOSTS = '^src/main/(desktop|browser|cli)/';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const inPackage = (names) => `(^|/)node_modules/(@types/)?(${names})/`;

const baseRules = Object.entries(BASES).flatMap(([layer, folders]) =>
  folders.map((folder, place) =>
    forbid(
      'the-base-imports-downwards-and-no-feature',
      { path: `^src/${layer}/${folder}/` },
      { path: `^src/${layer}/`, pathNot: `^src/${layer}/(${folders.slice(0, place + 1).join('|')})/` },
    ),
  ),
);

export default {
  forbidden: [
    ...baseRules,
    forbid('everything-resolves', {}, { couldNotResolve: true, pathNot: '\\?worker' }),
    forbid('no-circle-of-files', {}, { circular: true }),
    {
      ...forbid('no-circle-of-features', { path: '^src/[^/]+/features/[^/]+$' }, { circular: true }),
      scope: 'folder',
    },
    forbid(
      'every-folder-has-a-place',
      {
        path: '^src/[^/]+/[^/]+/',
        pathNot: [
          '^src/[^/]+/features/[^/]+/',
          HOSTS,
          ...Object.entries(BASES).map(([layer, folders]) => `^src/${layer}/(${folders.join('|')})/`),
        ],
      },
      {},
    ),
    forbid(
      'the-product-imports-no-test',
      {},
      { path: '^src/.*(/testing/|\\.test\\.)|^(e2e|bench|scripts)/' },
    ),
    forbid(
      'folders-meet-through-aliases',
      { path: '^(src/[^/]+/(?:features/)?[^/]+/)' },
      { dependencyTypesNot: ['aliased'], path: '^(src|resources)/', pathNot: '^$1' },
    ),

    forbid('core-stands-alone', { path: '^src/core/' }, { path: '^src/(?!core/)' }),
    forbid('main-knows-no-window', { path: '^src/(main|preload)/' }, { path: '^src/renderer/' }),
    forbid('no-feature-knows-a-host', { path: '^src/main/features/' }, { path: [HOSTS, '^src/main/[^/]+$'] }),
    forbid(
      'no-feature-knows-the-frame',
      { path: '^src/renderer/features/' },
      { path: '^src/renderer/window/' },
    ),
    forbid(
      'the-base-names-no-feature',
      { path: ['^src/(main|renderer)/(?!features/)', '^src/preload/'] },
      { path: '^src/[^/]+/features/' },
    ),

    forbid(
      'core-and-the-window-features-are-entered-by-their-index',
      { path: '^(src/[^/]+/(?:features/)?[^/]+)' },
      {
        path: '^src/(core|renderer/features)/',
        pathNot: ['^$1/', '^src/(core|core/features|renderer/features)/[^/]+/index\\.ts$'],
      },
    ),
    forbid(
      'a-feature-of-main-is-entered-by-its-contract',
      { path: '^(src/[^/]+/(?:features/)?[^/]+)' },
      { path: '^src/main/features/', pathNot: ['^$1/', '^src/main/features/[^/]+/contract\\.ts$'] },
    ),
    forbid(
      'the-window-knows-main-by-contracts-and-the-protocol',
      { path: '^src/renderer/' },
      { path: '^src/main/', pathNot: '/(contract|workbench/protocol)\\.ts$' },
    ),
    forbid(
      'the-window-takes-only-types-from-main',
      { path: '^src/renderer/' },
      { path: '^src/main/', dependencyTypesNot: ['type-only'] },
    ),

    forbid('only-main-uses-node', { path: '^src/(?!main/)' }, { dependencyTypes: ['core'] }),
    forbid(
      'only-the-store-uses-sqlite',
      { pathNot: '^src/main/store/' },
      { path: inPackage('better-sqlite3') },
    ),
    forbid(
      'only-the-desktop-host-uses-electron',
      { pathNot: '^src/(main/desktop|preload)/' },
      { path: inPackage('electron') },
    ),
    forbid(
      'only-the-window-uses-react',
      { pathNot: '^src/renderer/' },
      { path: inPackage('react|react-dom') },
    ),
  ],
  options: {
    doNotFollow: { path: ['node_modules', '/testing/', '\\.test\\.'] },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
