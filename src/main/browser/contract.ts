export type { default as chooserService, FolderListing } from './chooser-service.js';
