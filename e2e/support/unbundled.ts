// Lets the specs and the benchmarks import the source as it is. phonemize's ES build needs a bundler; its other does not.
import { registerHooks } from 'node:module';

registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier, specifier === 'phonemize' ? { ...context, conditions: ['require'] } : context),
});
