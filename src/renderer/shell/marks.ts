import { useMemo } from 'react';
import { create } from 'zustand';
import type { Suggestion } from '#core/layout';
import { useWorkspace } from './workspace.js';

export type Tone = 'hit' | 'error' | 'warning' | 'playing' | 'difference' | 'question';

/** A highlight on a token, or on the arc that leads to it. */
export interface Mark {
  readonly id: string;
  readonly part: 'word' | 'arc';
  readonly tone: Tone;
  /** Shown on pointing at it. */
  readonly text?: string;
}

/** A suggestion for a word, drawn faintly until it is accepted. */
export type Ghost = Suggestion;

interface Layer<Item> {
  readonly sentenceKey: number;
  readonly items: readonly Item[];
}

const NONE: readonly never[] = [];
const useLayers = create<Readonly<Record<string, Layer<Mark> | null>>>(() => ({}));
const useGhostLayer = create<{ layer: Layer<Ghost> | null }>(() => ({ layer: null }));

/** Replaces the marks of one source, such as `search`. They show only while their sentence does. */
export function setMarks(source: string, sentenceKey: number, marks: readonly Mark[]): void {
  if (marks.length === 0) clearMarks(source);
  else useLayers.setState({ [source]: { sentenceKey, items: marks } });
}

export function clearMarks(source: string): void {
  if (useLayers.getState()[source]) useLayers.setState({ [source]: null });
}

export function setGhosts(sentenceKey: number, ghosts: readonly Ghost[]): void {
  useGhostLayer.setState({ layer: ghosts.length > 0 ? { sentenceKey, items: ghosts } : null });
}

/** The marks of all sources on the current sentence. */
export function useMarks(): readonly Mark[] {
  const key = useWorkspace(({ view }) => view?.key);
  const layers = useLayers();
  return useMemo(() => Object.values(layers).flatMap((layer) => itemsOn(layer, key)), [layers, key]);
}

function itemsOn<Item>(layer: Layer<Item> | null, sentenceKey: number | undefined): readonly Item[] {
  return layer && layer.sentenceKey === sentenceKey ? layer.items : NONE;
}

export function useGhosts(): readonly Ghost[] {
  const key = useWorkspace(({ view }) => view?.key);
  return useGhostLayer(({ layer }) => itemsOn(layer, key));
}

export function currentGhosts(): readonly Ghost[] {
  return itemsOn(useGhostLayer.getState().layer, useWorkspace.getState().view?.key);
}
