import { accepts, type LabelTest, type Request, testsOf } from './request.js';

export const ENHANCED_PREFIX = 'E:';

/** A label as Grew sees it: `E:obl:to@x` has 1=obl, 2=to, deep=x and enhanced=yes. */
export function labelFeatures(label: string): Map<string, string> {
  const isEnhanced = label.startsWith(ENHANCED_PREFIX);
  const [surface = '', ...deep] = label.slice(isEnhanced ? ENHANCED_PREFIX.length : 0).split('@');
  const features = new Map(surface.split(':').map((part, place) => [`${place + 1}`, part]));
  if (deep.length > 0) features.set('deep', deep.join('@'));
  if (isEnhanced) features.set('enhanced', 'yes');
  return features;
}

export function labelFeature(label: string, feature: string): string | undefined {
  return feature === 'label' ? label : labelFeatures(label).get(feature);
}

export function isLabelFeature(name: string): boolean {
  return /^(?:[1-9]|deep|enhanced|label)$/.test(name);
}

/** The inverse of `labelFeatures`. */
export function spellLabel(features: ReadonlyMap<string, string>): string {
  const parts = [...'123456789'].flatMap((place) => features.get(place) ?? []);
  const deep = features.has('deep') ? `@${features.get('deep')}` : '';
  return (features.has('enhanced') ? ENHANCED_PREFIX : '') + parts.join(':') + deep;
}

export function acceptsLabel(tests: LabelTest, label: string): boolean {
  return tests.every(({ feature, test }) => accepts(test, labelFeature(label, feature)));
}

/** Whether a request asks for an enhanced edge by name, and so makes no sense on the basic tree. */
export function namesEnhancedEdge(request: Request): boolean {
  return testsOf(request).some(({ feature, test }) => {
    if (feature === 'enhanced') return accepts(test, 'yes');
    if (feature !== 'label') return false;
    if (test.kind === 'pattern') return !test.negate && /^(?:re"|\/)\^?E:/.test(test.pattern.source);
    return (
      test.kind === 'oneOf' && !test.negate && test.values.some((value) => value.startsWith(ENHANCED_PREFIX))
    );
  });
}
