import { ancestors, NO_EDGE } from './graph.js';
import { acceptsLabel } from './labels.js';
import type { LabelTest } from './request.js';
import type { LoadedMask, Scope, Variable } from './scope.js';

/** Tries every way to go on from the values given so far. True means that the search is to stop. */
export type Step = () => boolean;

/** Gives a node its value, if it may have that one, and goes on. */
export type Bind = (node: number) => boolean;

export interface EdgePlan {
  readonly edge: Variable;
  readonly source: Variable;
  readonly target: Variable;
  readonly label: LabelTest;
}

/** `rivals` are the nodes whose values this one may not share. */
export function binder(
  variable: Variable,
  mask: LoadedMask | undefined,
  rivals: readonly Variable[],
  next: Step,
): Bind {
  return (node) => {
    if (mask !== undefined && mask.fits[node] === 0) return false;
    for (let place = 0; place < rivals.length; place++) if (rivals[place]!.value === node) return false;
    variable.value = node;
    return next();
  };
}

export function scanSentence(scope: Scope, mask: LoadedMask | undefined, bind: Bind): Step {
  return () => {
    scope.onProgress();
    const { start, end } = scope;
    const fits = mask?.fits;
    for (let node = start; node < end; node++)
      if ((fits === undefined || fits[node] === 1) && bind(node)) return true;
    return false;
  };
}

export function climbEdge(scope: Scope, { edge, target, label }: EdgePlan, bindSource: Bind): Step {
  const fits = scope.byLabel((text) => acceptsLabel(label, text));
  return () => {
    const { firstIn, nextIn, source } = scope.graph;
    for (let at = firstIn[target.value]!; at !== NO_EDGE; at = nextIn[at]!) {
      edge.value = at;
      if (fits(at) && bindSource(source[at]!)) return true;
    }
    return false;
  };
}

export function descendEdge(scope: Scope, { edge, source, label }: EdgePlan, bindTarget: Bind): Step {
  const fits = scope.byLabel((text) => acceptsLabel(label, text));
  return () => {
    scope.onProgress();
    const { firstOut, nextOut, target } = scope.graph;
    for (let at = firstOut[source.value]!; at !== NO_EDGE; at = nextOut[at]!) {
      edge.value = at;
      if (fits(at) && bindTarget(target[at]!)) return true;
    }
    return false;
  };
}

export function stepAside(scope: Scope, from: Variable, offset: number, bind: Bind): Step {
  return () => {
    const node = from.value + offset;
    return node >= scope.start && node < scope.end && bind(node);
  };
}

export function climbPaths(scope: Scope, from: Variable, bind: Bind): Step {
  return () => {
    scope.onProgress();
    return ancestors(scope.graph, from.value).some((node) => bind(node));
  };
}
