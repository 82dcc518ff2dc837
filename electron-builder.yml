appId: org.espalier.workbench
productName: Espalier
copyright: The Espalier contributors
directories:
  buildResources: packaging
icon: resources/icon.png
files:
  - out/{main,preload,renderer}/**
  - resources/**
  - LICENSE
  # Electron is the runtime here, zod is bundled, and SQLite's binary is ready made.
  - '!node_modules/{node,node-*,zod}/**'
  - '!node_modules/better-sqlite3/{build,deps,src}/**'
# Native code, threads and the speech decoder's models need real files.
asarUnpack:
  - package.json
  - out/main/**
  - node_modules/**
npmRebuild: false
electronFuses:
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
fileAssociations:
  - { ext: conllu, name: CoNLL-U treebank, mimeType: text/x-conllu, role: Editor }
  - { ext: conllup, name: CoNLL-U Plus treebank, mimeType: text/x-conllup, role: Editor }
  - { ext: cg3, name: Constraint Grammar stream, mimeType: text/x-cg3, role: Editor, rank: Alternate }
linux:
  target: [AppImage, tar.gz]
  category: Science
win:
  target: nsis
nsis:
  oneClick: false
  # Windows registers file associations only for an installation for all users.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.education
  hardenedRuntime: true
  entitlements: packaging/entitlements.mac.plist
  entitlementsInherit: packaging/entitlements.mac.plist
  extendInfo:
    NSMicrophoneUsageDescription: Espalier listens for dictated commands. The sound never leaves this computer.
