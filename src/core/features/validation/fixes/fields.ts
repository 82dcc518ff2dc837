import { setDeps } from '#core/edits';
import { compareFeatures, readAttributes, sortFeatures, writeAttributes } from '#core/model';
import { ofTokens } from './repair.js';

/** What is said twice is said once. Two values of one feature are left for the user to choose between. */
export const orderFeatures = ofTokens((token) => {
  const features = readAttributes(token.feats).map(({ key, value }) => ({
    key,
    value: value && [...new Set(value.split(','))].sort(compareFeatures).join(','),
  }));
  token.feats = sortFeatures([...new Set(writeAttributes(features).split('|'))].join('|'));
});

export const orderDeps = ofTokens((token) => setDeps(token, token.deps));

export const tidyMisc = ofTokens((token) => {
  const items = readAttributes(token.misc).map(({ key, value }) => ({
    key: key.trim(),
    value: value?.trim() ?? null,
  }));
  const distinct = new Map(items.map((item) => [writeAttributes([item]), item]));
  token.misc = writeAttributes(
    [...distinct.values()].filter(({ key, value }) => key !== '' || value !== null),
  );
});
