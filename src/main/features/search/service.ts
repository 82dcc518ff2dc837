import { z } from 'zod';
import { UserError } from '#core/common';
import { EXPORT_FORMATS } from '#core/features/search';
import { defineService, method, type ServiceContext } from '#main/workbench/service.js';
import { searchLink } from './search-link.js';
import { CHOICE, SEARCH } from './worker/protocol.js';

interface Events {
  /** How far an export or a rewrite has come, from 0 to 1. */
  progress: number;
}

const MOST_ROWS = 500;

export default defineService('search', (context: ServiceContext<Events>) => {
  const { documents, editor, notices, access, emit } = context;
  const link = searchLink(context);
  link.on('progress', (fraction) => emit('progress', fraction));
  const requireLoaded = (ids: readonly number[] | null): void => {
    const loading = documents.all.find(({ id, link }) => !link.isComplete && (ids?.includes(id) ?? true));
    if (loading) throw new UserError('Wait until {{name}} has been read.', { name: loading.link.name });
  };

  return {
    /** Takes a search a slice further; ask again until it is done. Null when it was interrupted. */
    advance: method([SEARCH], (request) => link.call('advance', request, link.ticket)),
    /** Frees the worker from a search that is no longer wanted. */
    interrupt: method([], () => link.interrupt()),
    /** Hits that `advance` has counted, by their place among all hits. Null when it was interrupted. */
    rows: method([SEARCH, z.number().nonnegative(), z.int().min(1).max(MOST_ROWS)], (request, from, count) =>
      link.call('rows', request, from, from + count, link.ticket),
    ),
    exportHits: method([SEARCH, z.enum(EXPORT_FORMATS), z.string()], (request, format, wanted) => {
      const path = access.check(wanted);
      if (documents.all.some((document) => document.link.path === path)) {
        throw new UserError('{{path}} is open as a treebank. Export to another file.', { path });
      }
      requireLoaded(request.documentIds);
      return link.call('exportHits', request, format, path);
    }),
    /** Applies a rule to the chosen hits, as one step of undo. */
    rewrite: method([SEARCH, CHOICE, z.string()], async (request, choice, label) => {
      requireLoaded(request.documentIds);
      const { replacements, warnings, ...counts } = await link.call('planRewrite', request, choice);
      editor.replace(label, replacements);
      for (const warning of warnings) notices.post(warning);
      return { ...counts, sentenceCount: replacements.length };
    }),
    stop: method([], () => link.call('stop')),
    /** Resolves when the open documents are indexed, and a first index is in the store. */
    indexed: method([], () => link.call('follow')),
  };
});
